import { BlitkitError, ROTATIONS } from '@blitkit/core';
import type { RegisterValue } from '../chip/blit.ts';
import { type LayerSetup, layerRegisters } from '../chip/layers.ts';
import { type Panel, type PanelName, resolvePanel } from '../chip/panels.ts';
import { bytesPerPixel, defaultLut, LAYER_FORMAT, type LayerFormat } from '../chip/pixel-formats.ts';
import { DISPLAY, OPAQUE, PIP_EFFECT, POWER, REG, VIDEO_MEMORY_BYTES } from '../chip/registers.ts';
import { switchPanel } from '../chip/start-up.ts';
import { bringUp, type ChipReport } from '../setup/bring-up.ts';
import { DrawTarget } from './drawing/draw-target.ts';
import { fill } from './drawing/fill.ts';
import { choice } from './settings/arguments.ts';
import type { CallQueue } from './settings/call-queue.ts';
import { FORMATS, WINDOWS } from './settings/layer-settings.ts';

/** What Epson's library takes from the table in `S1d13781_init.h`. */
export interface BeginOptions {
  /** Default `480x272`. */
  readonly panel?: PanelName | Panel;
  /** A `format_...` value. Default: 24 bpp, or on a panel too large for that, the most that fits. */
  readonly colorDepth?: number;
  /** Degrees counter-clockwise. Default 0. */
  readonly rotation?: number;
}

const OPTION_NAMES: readonly string[] = ['panel', 'colorDepth', 'rotation'];
const DEEPEST_FIRST: readonly LayerFormat[] = [LAYER_FORMAT.rgb888, LAYER_FORMAT.rgb565, LAYER_FORMAT.lut8];
/** The PIP window of Epson's own tables. */
const PIP = { side: 64, x: 160, format: LAYER_FORMAT.rgb888 } as const;

const bytesOf = (panel: Panel, format: LayerFormat): number => panel.width * panel.height * bytesPerPixel(format);

function chooseFormat(panel: Panel, colorDepth: number | undefined): LayerFormat {
  const fits = (format: LayerFormat): boolean => bytesOf(panel, format) <= VIDEO_MEMORY_BYTES;
  const format =
    colorDepth === undefined
      ? (DEEPEST_FIRST.find(fits) ?? LAYER_FORMAT.lut8)
      : choice('colorDepth', colorDepth, FORMATS);
  if (fits(format)) return format;
  throw new BlitkitError(
    `${panel.width}x${panel.height} at ${8 * bytesPerPixel(format)} bpp takes ${bytesOf(panel, format)} bytes, ` +
      `and video memory holds ${VIDEO_MEMORY_BYTES}`,
  );
}

/** A hidden PIP window straight after the main layer, with as many of its 64 rows as fit. */
function pipDefaults(panel: Panel, main: LayerSetup): RegisterValue[] {
  const address = bytesOf(panel, main.format);
  const rows = Math.floor((VIDEO_MEMORY_BYTES - address) / (PIP.side * bytesPerPixel(PIP.format)));
  return [
    ...layerRegisters('pip', { format: PIP.format, rotation: 0, address }),
    [REG.PIP_WIDTH, PIP.side],
    [REG.PIP_HEIGHT, Math.max(1, Math.min(PIP.side, rows))],
    [REG.PIP_X, PIP.x < panel.width ? PIP.x : 0],
    [REG.PIP_Y, 0],
    [REG.PIP_EFFECT, PIP_EFFECT.off],
    [REG.PIP_ALPHA, OPAQUE],
    [REG.PIP_KEY_ENABLE, 0],
    [REG.PIP_KEY_GREEN_BLUE, 0],
    [REG.PIP_KEY_RED, 0],
  ];
}

/** Starts the chip, clears the main layer, and only then turns the panel on. */
export function begin(queue: CallQueue, options: BeginOptions): Promise<ChipReport> {
  const stranger =
    typeof options === 'object' ? Object.keys(options).find((name) => !OPTION_NAMES.includes(name)) : options;
  if (stranger !== undefined) throw new BlitkitError(`begin takes { ${OPTION_NAMES.join(', ')} }, not ${stranger}`);
  const panel = resolvePanel(options.panel ?? '480x272');
  const format = chooseFormat(panel, options.colorDepth);
  const main = { format, rotation: choice('rotation', options.rotation ?? 0, ROTATIONS), address: 0 };
  const pip = pipDefaults(panel, main);
  queue.expect(() => [
    [REG.POWER, POWER.running],
    [REG.DISPLAY, (panel.registers[REG.DISPLAY] ?? 0) | DISPLAY.panelOn],
    [REG.PANEL_WIDTH, panel.width / 8],
    [REG.PANEL_HEIGHT, panel.height],
    ...layerRegisters('main', main),
    ...pip,
  ]);
  return queue.inTurn(async (send) => {
    const report = await bringUp(send, panel, main);
    queue.report = report;
    const usesLut = format !== LAYER_FORMAT.rgb888 && format !== LAYER_FORMAT.rgb565;
    const target = new DrawTarget(queue, 'main', format);
    await send((batch) => {
      batch.setRegisters(pip);
      for (const layer of WINDOWS)
        batch.writeLut(layer, 0, defaultLut(layer === 'main' && usesLut ? format : LAYER_FORMAT.lut8));
      fill(batch, target, target.bounds, 0);
      switchPanel(batch, panel, true);
    });
    return report;
  });
}
