import { BlitkitError } from '@blitkit/core';
import { REG } from './registers.ts';

/** A panel, as the values that start-up writes for it. */
export interface Panel {
  readonly width: number;
  readonly height: number;
  /** Values by register index: the clock registers 12h to 16h, and the panel registers from 20h. */
  readonly registers: Readonly<Record<number, number>>;
}

/** The panels that have a preset. */
export type PanelName = '480x272' | '320x240' | '800x480';

const PRESET_COLUMNS: readonly number[] = [
  REG.PLL_DIVIDER,
  REG.PLL_MULTIPLIER,
  REG.CLOCK_DIVIDER,
  REG.PANEL_TYPE,
  REG.PANEL_WIDTH,
  REG.HORIZONTAL_BLANK,
  REG.PANEL_HEIGHT,
  REG.VERTICAL_BLANK,
  REG.HSYNC_WIDTH,
  REG.HSYNC_START,
  REG.VSYNC_WIDTH,
  REG.VSYNC_START,
];

function preset(...values: number[]): Panel {
  const registers = Object.fromEntries(PRESET_COLUMNS.map((index, column) => [index, values[column]]));
  return { width: registers[REG.PANEL_WIDTH] * 8, height: registers[REG.PANEL_HEIGHT], registers };
}

/** The presets, for a board whose input clock is 1 MHz, as on Epson's shield. */
export const PANELS: Readonly<Record<PanelName, Panel>> = {
  '480x272': preset(0, 0x3e, 6, 0x4f, 0x3c, 0x2d, 0x110, 0x10, 0x01, 0x05, 1, 0x8),
  '320x240': preset(0, 0x3f, 9, 0x6f, 0x28, 0x58, 0x0f0, 0x17, 0x01, 0x12, 1, 0xa),
  '800x480': preset(0, 0x27, 0, 0x6f, 0x64, 0x5b, 0x1e0, 0x2d, 0x30, 0x03, 3, 0x6),
};

/** Looks a preset up by name; a custom panel passes through. */
export function resolvePanel(panel: PanelName | Panel): Panel {
  if (typeof panel === 'object' && panel?.registers) return panel;
  if (typeof panel === 'string' && Object.hasOwn(PANELS, panel)) return PANELS[panel];
  throw new BlitkitError(`unknown panel ${JSON.stringify(panel)}; the presets are ${Object.keys(PANELS).join(', ')}`);
}
