import { BlitkitError, numberBetween, wholeBetween } from '@blitkit/core';
import { requireArgument } from '../arguments.ts';
import type { Panel } from './panels.ts';
import { REG, VIDEO_MEMORY_BYTES } from './registers.ts';

/** A TFT panel, as its data sheet describes it. Horizontal figures are pixel clocks, and vertical ones lines. */
export interface PanelTimings {
  /** A multiple of 8. */
  readonly width: number;
  readonly height: number;
  readonly pixelClockHz: number;
  readonly hFrontPorch: number;
  readonly hSync: number;
  /** From the end of the sync pulse. Some data sheets count from its start. */
  readonly hBackPorch: number;
  readonly vFrontPorch: number;
  readonly vSync: number;
  readonly vBackPorch: number;
  /** The board's CLKI. Default 1 MHz, as on Epson's shield. */
  readonly inputClockHz?: number;
  /** Default 24. */
  readonly dataBits?: 16 | 18 | 24;
  /** The pixel clock's polarity. Default `rising`, as in the 480x272 preset. */
  readonly clockEdge?: 'rising' | 'falling';
  /** Default `activeHigh`. */
  readonly dataEnable?: 'activeHigh' | 'activeLow' | 'fixedLow' | 'fixedHigh';
  /** Default `low`. */
  readonly hSyncActive?: 'low' | 'high';
  /** Default `low`. */
  readonly vSyncActive?: 'low' | 'high';
}

const RANGES = {
  width: [8, 1016],
  height: [1, 1021],
  hFrontPorch: [0, 127],
  hSync: [1, 127],
  hBackPorch: [0, 127],
  vFrontPorch: [0, 255],
  vSync: [1, 63],
  vBackPorch: [0, 255],
} as const;

/** The register bits for each choice, the default first. */
const CHOICES = {
  dataBits: [
    [24, 0x0f],
    [18, 0x0d],
    [16, 0x0b],
  ],
  clockEdge: [
    ['rising', 0x00],
    ['falling', 0x20],
  ],
  dataEnable: [
    ['activeHigh', 0x40],
    ['activeLow', 0x00],
    ['fixedLow', 0x80],
    ['fixedHigh', 0xc0],
  ],
  hSyncActive: [
    ['low', 0x00],
    ['high', 0x80],
  ],
  vSyncActive: [
    ['low', 0x00],
    ['high', 0x80],
  ],
} as const;

const FIELDS: readonly string[] = [...Object.keys(RANGES), 'pixelClockHz', 'inputClockHz', ...Object.keys(CHOICES)];
const MHZ = 1_000_000;
/** The PLL's limits are unknown, so it stays within what the presets use. */
const PLL_HZ = { least: 40 * MHZ, most: 64 * MHZ } as const;
const LARGEST_CLOCK_DIVIDER = 16;
const CLOCK_TOLERANCE = 0.05;

function choiceBits(timings: PanelTimings, name: keyof typeof CHOICES): number {
  const choices: readonly (readonly [string | number, number])[] = CHOICES[name];
  const chosen = choices.find(([value]) => value === (timings[name] ?? choices[0][0]));
  if (chosen) return chosen[1];
  throw new BlitkitError(
    `${name} must be one of ${choices.map(([value]) => value).join(', ')}, not ${JSON.stringify(timings[name])}`,
  );
}

/** The clock registers that come nearest to a pixel clock, with the PLL's reference at about 1 MHz as in the presets. */
function clockRegisters({ pixelClockHz, inputClockHz = MHZ }: PanelTimings): Record<number, number> {
  requireArgument('inputClockHz', inputClockHz, numberBetween(MHZ, 66 * MHZ));
  requireArgument('pixelClockHz', pixelClockHz, numberBetween(MHZ, PLL_HZ.most));
  const inputDivider = Math.floor(inputClockHz / MHZ);
  const reference = inputClockHz / inputDivider;
  let best = { multiplier: 0, divider: 0, hz: Number.POSITIVE_INFINITY };
  // From the top, so that of two equal answers the one with the faster memory clock wins.
  for (let multiplier = Math.floor(PLL_HZ.most / reference); multiplier * reference >= PLL_HZ.least; multiplier--)
    for (let divider = 1; divider <= LARGEST_CLOCK_DIVIDER; divider++) {
      const hz = (reference * multiplier) / divider;
      if (Math.abs(hz - pixelClockHz) < Math.abs(best.hz - pixelClockHz)) best = { multiplier, divider, hz };
    }
  if (Math.abs(best.hz - pixelClockHz) > CLOCK_TOLERANCE * pixelClockHz)
    throw new BlitkitError(
      `pixelClockHz ${pixelClockHz} cannot be made to within 5%; the nearest is ${Math.round(best.hz)}`,
    );
  return {
    [REG.PLL_DIVIDER]: inputDivider - 1,
    [REG.PLL_MULTIPLIER]: best.multiplier - 1,
    [REG.CLOCK_DIVIDER]: best.divider - 1,
  };
}

/** The panel that these register values set up. Throws if its picture cannot fit video memory. */
export function panelWithRegisters(registers: Readonly<Record<number, number>>): Panel {
  const [width, height] = [registers[REG.PANEL_WIDTH] * 8, registers[REG.PANEL_HEIGHT]];
  requireArgument("the panel's width", width, wholeBetween(...RANGES.width));
  requireArgument("the panel's height", height, wholeBetween(...RANGES.height));
  if (width * height > VIDEO_MEMORY_BYTES)
    throw new BlitkitError(
      `a ${width}x${height} panel needs more than the ${VIDEO_MEMORY_BYTES} bytes of video memory, even at 8 bpp`,
    );
  return { width, height, registers };
}

/** A custom TFT panel from its timings, for `begin` or a display. An error names the limit that is passed. */
export function panelFromTimings(timings: PanelTimings): Panel {
  const stranger = Object.keys(timings ?? {}).find((name) => !FIELDS.includes(name));
  if (stranger !== undefined)
    throw new BlitkitError(`unknown timing ${JSON.stringify(stranger)}; the fields are ${FIELDS.join(', ')}`);
  for (const [name, [least, most]] of Object.entries(RANGES))
    requireArgument(name, timings?.[name as keyof typeof RANGES], wholeBetween(least, most));
  const { width, height, hFrontPorch, hSync, hBackPorch, vFrontPorch, vSync, vBackPorch } = timings;
  if (width % 8 !== 0) throw new BlitkitError(`width must be a multiple of 8, not ${width}`);
  const [hBlank, vBlank] = [hFrontPorch + hSync + hBackPorch, vFrontPorch + vSync + vBackPorch];
  requireArgument('hFrontPorch + hSync + hBackPorch', hBlank, wholeBetween(1, 127));
  requireArgument('vFrontPorch + vSync + vBackPorch', vBlank, wholeBetween(2, Math.min(255, 1023 - height)));
  return panelWithRegisters({
    ...clockRegisters(timings),
    [REG.PANEL_TYPE]:
      choiceBits(timings, 'dataBits') | choiceBits(timings, 'clockEdge') | choiceBits(timings, 'dataEnable'),
    [REG.PANEL_WIDTH]: width / 8,
    [REG.HORIZONTAL_BLANK]: hBlank,
    [REG.PANEL_HEIGHT]: height,
    [REG.VERTICAL_BLANK]: vBlank,
    [REG.HSYNC_WIDTH]: hSync | choiceBits(timings, 'hSyncActive'),
    [REG.HSYNC_START]: hFrontPorch,
    [REG.VSYNC_WIDTH]: vSync | choiceBits(timings, 'vSyncActive'),
    [REG.VSYNC_START]: vFrontPorch,
  });
}
