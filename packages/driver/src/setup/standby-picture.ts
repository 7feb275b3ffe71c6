import type { Step } from '../bus/transport.ts';
import { Batch } from '../chip/batch.ts';
import { ChipState } from '../chip/chip-state.ts';
import type { Panel } from '../chip/panels.ts';
import { LAYER_FORMAT } from '../chip/pixel-formats.ts';
import { startUp, switchPanel } from '../chip/start-up.ts';
import type { Picture } from '../picture.ts';

// A bridge stores runs of four-bit values.
const MOST_COLORS = 16;
// With fewer levels a channel, any picture has few enough colours in the end. These keep #ffcc00 as it is.
const LEVELS: readonly number[] = [256, 16, 6, 4, 3, 2];

function posterise(rgb: number, levels: number): number {
  const step = 255 / (levels - 1);
  const channel = (shift: number): number => Math.round(Math.round(((rgb >> shift) & 0xff) / step) * step) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** Steps that show a picture, in a few colours, whatever state the chip is in. They need no blitter. */
export function standbySteps(panel: Panel, { pixels }: Picture): Step[] {
  const colors = [...new Set(pixels)];
  const paletteAt = (levels: number): number[] => [...new Set(colors.map((rgb) => posterise(rgb, levels)))];
  const levels = LEVELS.find((each) => paletteAt(each).length <= MOST_COLORS) ?? 2;
  const palette = paletteAt(levels);
  const indexes = new Map(colors.map((rgb) => [rgb, palette.indexOf(posterise(rgb, levels))]));
  const state = new ChipState();
  state.keepsHighByte = false;
  const batch = new Batch(state);
  startUp(batch, panel, { format: LAYER_FORMAT.lut8, rotation: 0, address: 0 });
  batch.writeLut('main', 0, palette);
  batch.writeMemory(0, new Uint8Array(pixels.map((rgb) => indexes.get(rgb) ?? 0)));
  switchPanel(batch, panel, true);
  return batch.steps;
}
