import { BlitkitError, systemClock } from '@blitkit/core';
import type { Transport } from '../bus/transport.ts';
import { Emulator } from '../emulator/emulator.ts';
import { BridgeTransport } from './bridge/bridge-transport.ts';
import { type DeviceOptions, resolveBaudRate, resolveClocks } from './device-options.ts';
import { SpidevTransport } from './spidev/spidev-transport.ts';

/**
 * Opens `emulator`, `spidev:/dev/spidev0.0` or `serial:/dev/ttyACM0`. A device that cannot be opened rejects with the
 * cure. One that fails later is opened anew by the next batch.
 */
export async function openDevice(spec: string, options: DeviceOptions = {}): Promise<Transport> {
  const clocks = resolveClocks(options);
  if (spec === 'emulator') return new Emulator({ clock: options.clock ?? systemClock, spiHz: clocks.writeHz });
  const [, kind, path] = /^(spidev|serial):(.+)$/.exec(spec) ?? [];
  if (kind === 'spidev') return SpidevTransport.open(path, clocks);
  if (kind === 'serial') return BridgeTransport.open(path, resolveBaudRate(options), clocks);
  const guess = /spidev\d/.test(spec) ? 'spidev' : /tty|serial\/|^COM\d/.test(spec) ? 'serial' : undefined;
  const hint = guess && !spec.includes(':') ? `; did you mean ${guess}:${spec}?` : '';
  throw new BlitkitError(`unknown device ${JSON.stringify(spec)}: use emulator, spidev:PATH or serial:PATH${hint}`);
}
