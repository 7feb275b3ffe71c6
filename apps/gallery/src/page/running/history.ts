import { type Emulator, type Picture, REG } from '@blitkit/driver';
import type { CommittedFrame, MemoryRegion, Planner, Scene } from '@blitkit/scene';
import type { Cause } from '@blitkit/widgets/automation';

/** Register values by index. */
export type Registers = ReadonlyMap<number, number>;

/** A frame, and the chip as that frame left it. */
export interface FrameRecord extends CommittedFrame {
  /** Counts frames that had traffic, as the trace does. */
  readonly number: number;
  /** The panel as it last looked before the next frame: a PIP effect goes on changing it. */
  picture: Picture;
  /** The component behind each operation. The first frame's are known only once the app has started. */
  causes: readonly Cause[];
  readonly registers: Registers;
  readonly memory: readonly MemoryRegion[];
  /** What the frame before left, to show what has changed. */
  readonly before?: { readonly registers: Registers; readonly scene: Scene };
}

const MOST_FRAMES = 100;
/** Of pictures, at four bytes each. */
const MOST_PIXELS = 16_000_000;

export function recordFrame(
  frame: CommittedFrame,
  last: FrameRecord | undefined,
  picture: Picture,
  emulator: Emulator,
  planner: Planner,
): FrameRecord {
  return {
    ...frame,
    number: last ? last.number + 1 : 0,
    picture,
    causes: [],
    registers: new Map(Object.values(REG).map((index) => [index, emulator.register(index)])),
    memory: planner.memoryMap(),
    before: last && { registers: last.registers, scene: last.scene },
  };
}

/** The recent frames with one more. The oldest is dropped when there are too many. */
export function withFrame(frames: readonly FrameRecord[], record: FrameRecord): FrameRecord[] {
  return [...frames, record].slice(-Math.min(MOST_FRAMES, Math.floor(MOST_PIXELS / record.picture.pixels.length)));
}
