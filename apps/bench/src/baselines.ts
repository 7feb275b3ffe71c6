import { Emulator, type Picture } from '@blitkit/driver';
import { bytesPerPixel } from '@blitkit/driver/chip';
import type { CommittedFrame, Display, PipLayer } from '@blitkit/scene';
import type { Workload } from './workloads/workload.ts';

const HEADER_BYTES = 4;

/** The mean bytes a frame of two ways to do without the blitter and the PIP layer. */
export interface Baselines {
  /** Every pixel of each damaged rectangle, with a header for each row. */
  readonly damagedRectangles: number;
  /** Only the pixels that changed, with a header for each run; runs join where that is cheaper. */
  readonly changedPixels: number;
}

function changedPixelBytes(before: Picture, after: Picture, pixelBytes: number): number {
  let bytes = 0;
  let last = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < after.pixels.length; i++) {
    if (before.pixels[i] === after.pixels[i]) continue;
    bytes += Math.min(HEADER_BYTES, (i - last - 1) * pixelBytes) + pixelBytes;
    last = i;
  }
  return bytes;
}

/** Without a hardware layer, showing, moving or hiding an overlay damages its old and new places. */
function overlayBytes(
  display: Display,
  before: PipLayer | undefined,
  after: PipLayer | undefined,
  pixelBytes: number,
): number {
  const places = [before, after].map((pip) => {
    if (!pip || pip.hidden) return undefined;
    const width = Math.min(pip.x + pip.width, display.width) - Math.max(pip.x, 0);
    const height = Math.min(pip.y + pip.height, display.height) - Math.max(pip.y, 0);
    return width > 0 && height > 0 ? { x: pip.x, y: pip.y, width, height } : undefined;
  });
  if (JSON.stringify(places[0]) === JSON.stringify(places[1])) return 0;
  const [from, to] = places;
  const shared = (a: number, aLength: number, b: number, bLength: number): number =>
    Math.max(0, Math.min(a + aLength, b + bLength) - Math.max(a, b));
  const both =
    from && to ? shared(from.x, from.width, to.x, to.width) * shared(from.y, from.height, to.y, to.height) : 0;
  const whole = places.reduce(
    (sum, place) => sum + (place ? place.height * (HEADER_BYTES + place.width * pixelBytes) : 0),
    0,
  );
  return whole - both * pixelBytes;
}

/** Plays a workload on the strict emulator, and works the baselines out from its frames and its panel. */
export async function measureBaselines(workload: Workload): Promise<Baselines> {
  const emulator = new Emulator({ strict: true });
  const { display, step, close } = await workload.open(emulator);
  const pixelBytes = bytesPerPixel(display.planner.mainLayer.format);
  let [damaged, changed] = [0, 0];
  let { pip } = display.scene;
  display.on('frame', (frame: CommittedFrame) => {
    const overlay = frame.pip === 'software' ? 0 : overlayBytes(display, pip, frame.scene.pip, pixelBytes);
    // The overlay's own damage lies within its place.
    damaged += Math.max(frame.repaintBytes, overlay);
    pip = frame.pip === 'software' ? undefined : frame.scene.pip;
  });
  let picture = emulator.picture();
  for (let n = 1; n <= workload.frames; n++) {
    await step(n);
    // Any fade is left to end, so that the baselines are not charged for it.
    emulator.advance(2000);
    const next = emulator.picture();
    changed += changedPixelBytes(picture, next, pixelBytes);
    picture = next;
  }
  await close();
  return { damagedRectangles: damaged / workload.frames, changedPixels: changed / workload.frames };
}
