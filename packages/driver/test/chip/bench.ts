import { type Batch, Chip, type LayerSetup, startUp, switchPanel } from '@blitkit/driver/chip';
import { Emulator, type EmulatorOptions, frameStep, LAYER_FORMAT, PANELS, type Step } from 'blitkit/driver';

export const PANEL = PANELS['480x272'];
export const RGB565: LayerSetup = { format: LAYER_FORMAT.rgb565, rotation: 0, address: 0 };

export const bytes = (text: string) => Uint8Array.from(text.split(' '), (byte) => Number.parseInt(byte, 16));
export const hex = (data: Uint8Array) => Array.from(data, (byte) => byte.toString(16).padStart(2, '0')).join(' ');

/** Steps as they go on the wire, one transaction to a line. */
export const wire = (steps: readonly Step[]) =>
  steps.map((step) => (step.kind === 'delay' ? `wait ${step.micros}` : hex(frameStep(step))));

export const noise = (length: number) => Uint8Array.from({ length }, (_, i) => Math.imul(i + 1, 0x9e3779b1) >> 13);

export const sender = (transport) => (build: (batch: Batch) => unknown) =>
  Chip.on(transport).inTurn((send) => send(build));

/** A strict emulator that is running, with its panel on. */
export async function runningChip(options: EmulatorOptions = {}, main: Partial<LayerSetup> = {}) {
  const emulator = new Emulator({ strict: true, ...options });
  const send = sender(emulator);
  await send((batch) => {
    startUp(batch, PANEL, { ...RGB565, ...main });
    switchPanel(batch, PANEL, true);
  });
  const pixel = (x: number, y: number) => emulator.picture().pixels[y * PANEL.width + x];
  return { emulator, send, pixel };
}
