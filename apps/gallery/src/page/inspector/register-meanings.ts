import { LAYER_FORMAT, PIP_EFFECT, REG } from '@blitkit/driver';
import { hex } from '../ui/figures.tsx';

export type RegisterName = keyof typeof REG;
type Meaning = (value: number, read: (name: RegisterName) => number) => string;

/** The sections of the table, the busiest first, each with its range of indexes. */
export const REGISTER_GROUPS: readonly (readonly [title: string, first: number, last: number])[] = [
  ['Blitter', REG.BLIT_CONTROL, REG.BLIT_FOREGROUND_HIGH],
  ['PIP layer', REG.PIP_MODE, REG.PIP_KEY_RED],
  ['Main layer', REG.MAIN_MODE, REG.MAIN_HEIGHT],
  ['Panel', REG.PANEL_TYPE, REG.TE_LINE],
  ['Chip and clocks', REG.REVISION, REG.CLOCK_DIVIDER],
  ['GPIO', REG.GPIO_DIRECTION, REG.GPIO_PULL_DOWN],
];

const keyOf = (table: Readonly<Record<string, number>>, value: number): string =>
  Object.keys(table).find((key) => table[key] === value) ?? 'reserved';
const pixels: Meaning = (value) => `${value} px`;
const mode: Meaning = (value) => `${keyOf(LAYER_FORMAT, value & 7)}, ${((value >> 3) & 3) * 90}°`;
const address =
  (high: RegisterName): Meaning =>
  (low, read) =>
    `at 0x${hex(read(high) * 0x10000 + low, 5)}`;

/** What a value means, for the registers where that can be said in a few words. */
export const REGISTER_MEANINGS: Readonly<Partial<Record<RegisterName, Meaning>>> = {
  POWER: (value) => ['off', 'memory on', 'running'][value & 3] ?? 'reserved',
  PLL_CONTROL: (value) => (value & 0x8000 ? 'locked' : 'not locked'),
  PLL_DIVIDER: (value) => `÷ ${(value & 0x3ff) + 1}`,
  PLL_MULTIPLIER: (value) => `× ${(value & 0x3ff) + 1}`,
  CLOCK_DIVIDER: (value) => `÷ ${(value & 0xf) + 1}`,
  DISPLAY: (value) => (value & 1 ? 'panel on' : 'panel off'),
  PANEL_WIDTH: (value) => `${value * 8} px`,
  PANEL_HEIGHT: pixels,
  MAIN_MODE: mode,
  MAIN_ADDRESS_LOW: address('MAIN_ADDRESS_HIGH'),
  MAIN_WIDTH: pixels,
  MAIN_HEIGHT: pixels,
  PIP_MODE: mode,
  PIP_ADDRESS_LOW: address('PIP_ADDRESS_HIGH'),
  PIP_WIDTH: pixels,
  PIP_HEIGHT: pixels,
  PIP_X: pixels,
  PIP_Y: pixels,
  PIP_EFFECT: (value) => keyOf(PIP_EFFECT, value & 7),
  PIP_ALPHA: (value) => `${value & 0x7f}/64, step ${1 << ((value >> 8) & 3)}`,
  PIP_KEY_ENABLE: (value) => (value & 1 ? 'on' : 'off'),
  BLIT_FORMAT: (value) =>
    `${8 * (((value >> 2) & 3) + 1)} bpp${['', ', from linear', ', to linear', ', both linear'][value & 3]}`,
  BLIT_STATUS: (value) => (value & 1 ? 'busy' : 'idle'),
  BLIT_COMMAND: (value) => keyOf({ move: 0, 'move backwards': 1, fill: 2, expand: 4 }, value),
  BLIT_SOURCE_LOW: address('BLIT_SOURCE_HIGH'),
  BLIT_DESTINATION_LOW: address('BLIT_DESTINATION_HIGH'),
  BLIT_PITCH: pixels,
  BLIT_WIDTH: pixels,
  BLIT_HEIGHT: pixels,
};
