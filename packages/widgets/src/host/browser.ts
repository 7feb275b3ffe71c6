import { BlitkitError } from '@blitkit/core';
import { type DeviceOptions, Emulator, type Transport } from '@blitkit/driver';
import type { ReadIconFile } from './faces.ts';

// Written out in full, because bundlers find assets by this exact form.
const ICONS = new URL('@mdi/font/fonts/materialdesignicons-webfont.woff', import.meta.url);
const ICON_NAMES = new URL('@mdi/font/css/materialdesignicons.min.css', import.meta.url);

async function fetchFont(url: URL, accept = '*/*'): Promise<Uint8Array> {
  const response = await fetch(url, { headers: { accept } });
  if (!response.ok) throw new BlitkitError(`the font ${url} cannot be fetched: status ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** Makes the icon font readable. */
export async function loadIconFiles(): Promise<ReadIconFile> {
  // Unless asked for CSS, Vite's dev server sends a style sheet as a script.
  const [font, names] = await Promise.all([fetchFont(ICONS), fetchFont(ICON_NAMES, 'text/css')]);
  return (file) => (file === 'font' ? font : names);
}

/** Resolves once the promises that can settle now have done so. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** A page has only the emulator. */
export async function openDevice(spec: string, { clock }: DeviceOptions = {}): Promise<Transport> {
  if (spec !== 'emulator')
    throw new BlitkitError(`a browser cannot open the device ${JSON.stringify(spec)}; use "emulator"`);
  return new Emulator({ clock });
}

/** A page has no input devices to open; it calls `app.input` itself. */
export async function openInput(): Promise<{ close(): void }> {
  return { close(): void {} };
}

/** A page gets no signals. */
export function closeOnProcessEnd(): () => void {
  return () => {};
}
