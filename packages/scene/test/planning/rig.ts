import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Emulator, ManualClock, PANELS, parseOutlineFont, REG, VIDEO_MEMORY_BYTES } from 'blitkit/driver';
import { Display, formatOperations } from 'blitkit/scene';

const interBytes = readFileSync(
  createRequire(import.meta.url).resolve('@fontsource/inter/files/inter-latin-400-normal.woff'),
);
export const inter = (size) => parseOutlineFont(interBytes, { size, tabularNumbers: true });

export const panelOf = (width, height) => ({
  width,
  height,
  registers: { ...PANELS['320x240'].registers, [REG.PANEL_WIDTH]: width / 8, [REG.PANEL_HEIGHT]: height },
});

export const scene = (children, pip = undefined, background = '#101820') => ({ main: { background, children }, pip });
export const box = (x, y, width, height, fill, more = {}) => ({ type: 'rect', x, y, width, height, fill, ...more });
export const text = (x, y, text, more = {}) => ({
  type: 'text',
  x,
  y,
  text,
  font: 'Ascii9x13',
  color: '#f0f4f8',
  ...more,
});
export const group = (x, y, children, more = {}) => ({ type: 'group', x, y, children, ...more });

/** Seeded noise with the size of a picture: nothing in it repeats. */
export function noise(width, height, seed = 1) {
  const rgba = new Uint8Array(width * height * 4);
  for (let i = 0, state = seed; i < rgba.length; i++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    rgba[i] = i % 4 === 3 ? 255 : state >>> 24;
  }
  return { width, height, rgba };
}

export function picture(width, height, colorAt) {
  const rgba = new Uint8Array(width * height * 4).fill(255);
  for (let at = 0; at < width * height; at++) rgba.set(colorAt(at % width, Math.floor(at / width)), at * 4);
  return { width, height, rgba };
}

/** A first render by bursts alone and without SIMD, so that it shares no encoding or pixel loop with what it is compared to. */
export async function renderFresh(scene, options = {}) {
  const emulator = new Emulator({ strict: true, model: 's1d13l01' });
  const display = await Display.open({ ...options, simd: false, transport: emulator });
  const { warnings } = await display.show(scene);
  return { picture: emulator.picture(), approximate: warnings.some((warning) => warning.includes('256 colours')) };
}

export function assertSamePicture(actual, expected) {
  const at = expected.pixels.findIndex((pixel, i) => pixel !== actual.pixels[i]);
  if (at < 0 && actual.width === expected.width && actual.height === expected.height) return;
  const [got, want] = [actual, expected].map(({ pixels }) => pixels[at]?.toString(16));
  throw new Error(`pixel ${at % expected.width},${Math.floor(at / expected.width)} is ${got}, not ${want}`);
}

/** A display on a strict emulator, whose every frame is compared with a fresh render. */
export async function openRig({ faults, transactionCharge, ...options } = {}) {
  let watch;
  const emulator = new Emulator({ strict: true, faults, onTransaction: (sent) => watch?.(sent) });
  if (transactionCharge) Object.assign(emulator, { transactionCharge });
  const clock = new ManualClock();
  const display = await Display.open({ ...options, clock, transport: emulator });

  /** Lets the bus be idle for a while, and gives how many transactions were sent meanwhile. */
  async function idle() {
    let transactions = 0;
    watch = () => transactions++;
    await clock.advance(100);
    await display.settled();
    watch = undefined;
    return transactions;
  }

  async function show(scene) {
    const sent = [];
    const outer = watch;
    watch = (bytes) => {
      sent.push(Buffer.from(bytes).toString('hex'));
      outer?.(bytes);
    };
    const frame = await display.show(scene);
    watch = outer;
    const fresh = await renderFresh(scene, options);
    if (!fresh.approximate) assertSamePicture(emulator.picture(), fresh.picture);
    return {
      ...frame,
      sent,
      printed: formatOperations(frame.operations),
      kinds: frame.operations.map(({ kind }) => kind),
    };
  }

  /** As `show`, and looks at the main layer after every transaction for a pixel that changes and changes back. */
  async function showSteadily(scene) {
    const size = { rgb888: 3, rgb565: 2 }[display.planner.format] ?? 1;
    const layer = () =>
      emulator.memory.subarray(0, Math.min(VIDEO_MEMORY_BYTES, display.width * display.height * size));
    const before = layer().slice();
    const touched = new Set();
    watch = () => {
      const now = layer();
      for (let i = 0; i < now.length; i++) if (now[i] !== before[i]) touched.add(i - (i % size));
    };
    const frame = await show(scene);
    watch = undefined;
    const after = layer();
    for (const at of touched)
      if (before.subarray(at, at + size).every((byte, i) => byte === after[at + i]))
        throw new Error(`pixel ${(at / size) % display.width},${Math.floor(at / size / display.width)} flickers`);
    return frame;
  }

  return { emulator, display, clock, idle, show, showSteadily };
}
