import type { Send } from '../chip/chip.ts';
import type { ChipState } from '../chip/chip-state.ts';
import { EFFECT_BITS, isFade } from '../chip/effects.ts';
import { DISPLAY, PLL, REG } from '../chip/registers.ts';
import { registerValues } from './find-chip.ts';

/** The first and last index of some registers that lie side by side. */
export type RegisterRange = readonly [first: number, last: number];

/** What only a new start-up can put right. */
export const SETUP_REGISTERS: readonly RegisterRange[] = [
  [REG.POWER, REG.POWER],
  [REG.PLL_CONTROL, REG.CLOCK_DIVIDER],
  [REG.PANEL_TYPE, REG.TE_LINE],
];
export const LAYER_REGISTERS: readonly RegisterRange[] = [
  [REG.MAIN_MODE, REG.MAIN_ADDRESS_HIGH],
  [REG.PIP_MODE, REG.PIP_Y],
  [REG.PIP_EFFECT, REG.PIP_KEY_RED],
];
export const BLITTER_REGISTERS: readonly RegisterRange[] = [[REG.BLIT_FORMAT, REG.BLIT_FOREGROUND_HIGH]];

/** Bits that every chip reads back as written, and that a reset clears. */
export const VITAL_BITS: Readonly<Record<number, number>> = {
  [REG.POWER]: 3,
  [REG.PLL_CONTROL]: PLL.enable | PLL.locked,
  [REG.DISPLAY]: DISPLAY.panelOn,
};

/** A register that does not hold what it should. */
export interface Difference {
  readonly index: number;
  readonly expected: number;
  readonly found: number;
  /** The bits that differ and matter. */
  readonly bits: number;
}

const indexesOf = ([first, last]: RegisterRange): number[] =>
  Array.from({ length: (last - first) / 2 + 1 }, (_, i) => first + 2 * i);

/** The values that the host last gave these registers. */
export function rememberedValues(state: ChipState, ranges: readonly RegisterRange[]): Map<number, number> {
  const values = new Map<number, number>();
  for (const index of ranges.flatMap(indexesOf)) {
    const value = state.register(index);
    if (value !== undefined) values.set(index, value);
  }
  return values;
}

/** Leaves out status bits, and high bytes that the host may never have written. */
function bitsThatMatter(index: number, expected: number, bytesPerPixel: number): number {
  switch (index) {
    case REG.DISPLAY:
      return ~DISPLAY.blanking;
    case REG.PIP_EFFECT:
      // What the field reads as once a fade has ended is unknown.
      return isFade(expected & EFFECT_BITS) ? 0xfe00 : 0xfe07;
    case REG.BLIT_BACKGROUND_LOW:
    case REG.BLIT_FOREGROUND_LOW:
      return bytesPerPixel === 1 ? 0xff : 0xffff;
    case REG.BLIT_BACKGROUND_HIGH:
    case REG.BLIT_FOREGROUND_HIGH:
      return 0xff;
    default:
      return 0xffff;
  }
}

/** Reads the ranges in one round trip, and compares those registers whose value is expected. */
export async function findDifferences(
  send: Send,
  ranges: readonly RegisterRange[],
  expectedValues: ReadonlyMap<number, number>,
  bytesPerPixel: number,
): Promise<Difference[]> {
  const answers = await send((batch) => {
    for (const range of ranges) batch.readRegisters(range[0], indexesOf(range).length);
  });
  const values = answers.flatMap(registerValues);
  return ranges.flatMap(indexesOf).flatMap((index, i): Difference[] => {
    const expected = expectedValues.get(index);
    if (expected === undefined) return [];
    const bits = (values[i] ^ expected) & bitsThatMatter(index, expected, bytesPerPixel);
    return bits ? [{ index, expected, found: values[i], bits }] : [];
  });
}
