import type { Size } from '@blitkit/core';
import { BlitkitError, decodeText, messageOf } from '@blitkit/core';
import { readUserFile } from '@blitkit/core/node';
import { type Calibration, checkCalibration } from './calibration.ts';
import { EvdevDecoder } from './decoder.ts';
import { devicesAt, EventDevice, inputError } from './event-device.ts';
import { loadIoctl } from './touch/state.ts';
import { touchMapping } from './touch-mapping.ts';
import type { DeviceInput, InputOptions } from './types.ts';

const READ_EVERY_MS = 10;
const SCAN_EVERY_MS = 500;
const MOST_WARNINGS = 32;
const NATIVE_RECORD_BYTES = /64|s390x/.test(process.arch) ? 24 : 16;

/** What `openInput` needs to know. */
export interface OpenInputOptions extends InputOptions {
  /** The panel's own size, whatever the display's rotation. */
  readonly panel: Size;
  /** Give touches in the device's own units, for calibrating. */
  readonly raw?: boolean;
}

async function loadCalibration({ calibration, panel }: OpenInputOptions): Promise<Calibration | undefined> {
  if (typeof calibration !== 'string') return calibration && checkCalibration(calibration, panel, 'input.calibration');
  return checkCalibration(decodeText(await readUserFile(calibration, 1)), panel, calibration);
}

/**
 * Reads Linux touch screens, keys and rotary encoders. Rejects, with the cure, if a device that was named cannot be
 * read. Devices that are unplugged later are opened again when they return.
 */
export async function openInput(
  options: OpenInputOptions,
  onEvent: (event: DeviceInput) => void,
): Promise<{ close(): void }> {
  const { devices: places = ['/dev/input'], recordBytes = NATIVE_RECORD_BYTES, touchRotation = 0 } = options;
  if (!Array.isArray(places)) throw new BlitkitError('input.devices must be a list of paths');
  if (recordBytes !== 16 && recordBytes !== 24)
    throw new BlitkitError(`recordBytes must be 16 or 24, not ${recordBytes}`);
  const warned = new Set<string>();
  const warn = (warning: string): void => {
    if (warned.has(warning) || warned.size >= MOST_WARNINGS) return;
    warned.add(warning);
    if (options.onWarning) options.onWarning(warning);
    else console.warn(`blitkit: ${warning}`);
  };
  const toPanel = touchMapping(options.panel, await loadCalibration(options), touchRotation, warn);
  let noIoctl: string | undefined;
  const ioctl = await loadIoctl().catch((error: unknown) => {
    noIoctl = `a tap may be missed after a touch screen is opened, because ${messageOf(error)}`;
    return undefined;
  });
  const open = new Map<string, EventDevice>();
  let closed = false;
  /** The device whose finger is the pointer. A finger on another screen neither moves nor releases it. */
  let pointing: EventDevice | undefined;

  const deliver = (device: EventDevice, events: readonly DeviceInput[]): void => {
    for (const event of events) {
      if (closed) return;
      if (event.type !== 'pointer') {
        onEvent(event);
        continue;
      }
      if (noIoctl) warn(noIoctl);
      if (event.phase === 'down') pointing ??= device;
      if (pointing !== device) continue;
      if (event.phase === 'up' || event.phase === 'cancel') pointing = undefined;
      onEvent(options.raw ? event : { ...event, ...toPanel(event) });
    }
  };
  const drop = (path: string, device: EventDevice): void => {
    open.delete(path);
    deliver(device, device.close());
  };
  const openNew = (): Map<string, BlitkitError> => {
    const failures = new Map<string, BlitkitError>();
    const attempt = (path: string, action: () => unknown): void => {
      try {
        action();
      } catch (error) {
        failures.set(path, inputError(path, error));
      }
    };
    for (const place of places)
      attempt(place, () => {
        for (const path of devicesAt(place).filter((one) => !open.has(one)))
          attempt(path, () => open.set(path, new EventDevice(path, new EvdevDecoder(recordBytes, options), ioctl)));
      });
    return failures;
  };
  const reading = setInterval(() => {
    for (const [path, device] of open) {
      const events = device.read();
      if (events) deliver(device, events);
      else drop(path, device);
    }
  }, READ_EVERY_MS);
  const scanning = setInterval(() => {
    for (const [path, device] of open) if (!device.present) drop(path, device);
    if (!closed) openNew();
  }, SCAN_EVERY_MS);
  const close = (): void => {
    closed = true;
    clearInterval(reading);
    clearInterval(scanning);
    for (const [path, device] of open) drop(path, device);
  };

  for (const [path, error] of openNew()) {
    // One unreadable device in a folder need not stop the others.
    if (open.size > 0 && !places.includes(path)) warn(error.message);
    else {
      close();
      throw error;
    }
  }
  if (open.size === 0 && places.length > 0) warn(`no input devices in ${places.join(', ')} yet`);
  return { close };
}
