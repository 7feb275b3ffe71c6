import { BlitkitError } from '@blitkit/core';
import { Emulator, type Transport } from '@blitkit/driver';
import { writePng } from '@blitkit/driver/node';

export function isEmulator(device: Transport | string = 'emulator'): boolean {
  return device === 'emulator' || device instanceof Emulator;
}

/** Refuses `--png` before any hardware is touched. */
export function requireEmulator(device?: Transport | string): void {
  if (!isEmulator(device)) throw new BlitkitError('--png needs --device emulator');
}

/** Makes a function that saves what an emulator shows. Calls made during a save merge into one more. */
export function pictureSaver(transport: Transport, path: string): () => Promise<void> {
  let last: Promise<void> = Promise.resolve();
  let next: Promise<void> | undefined;
  const save = async (): Promise<void> => {
    next = undefined;
    if (transport instanceof Emulator) await writePng(path, transport.picture());
  };
  return () => {
    next ??= last.then(save, save);
    last = next;
    return next;
  };
}
