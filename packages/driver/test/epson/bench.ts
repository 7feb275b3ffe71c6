import { Emulator, panelFromTimings, S1d13781Gfx } from 'blitkit/driver';

export const { window_Main: MAIN, window_Pip: PIP, window_Invalid: INVALID } = S1d13781Gfx;
export const { format_RGB_888: RGB888, format_RGB_565: RGB565, format_RGB_332LUT: RGB332 } = S1d13781Gfx;

const PORCHES = { hFrontPorch: 2, hSync: 41, hBackPorch: 2, vFrontPorch: 2, vSync: 10, vBackPorch: 2 };
export const panelOf = (width, height) => panelFromTimings({ width, height, pixelClockHz: 9e6, ...PORCHES });

/** The API on a strict emulator, begun. `traffic` gives the transactions of some calls, as hex. */
export async function bench(options = {}, emulatorOptions = {}) {
  const sent = [];
  const emulator = new Emulator({ strict: true, onTransaction: (bytes) => sent.push(bytes), ...emulatorOptions });
  const lcd = new S1d13781Gfx(emulator);
  const report = await lcd.begin(options);
  const traffic = async (calls) => {
    emulator.finishBlit();
    sent.length = 0;
    await calls();
    return sent.map((bytes) => Buffer.from(bytes).toString('hex'));
  };
  /** Bytes and transactions, with each wait for the blitter counted as one read. */
  const cost = async (calls) => {
    const lines = (await traffic(calls)).filter(
      (line, i, all) => !(line.startsWith('c0060884') && line === all[i - 1]),
    );
    return { bytes: lines.join('').length / 2, transactions: lines.length };
  };
  const shown = (x, y) => {
    const { width, pixels } = emulator.picture();
    return pixels[y * width + x];
  };
  /** The panel's top left corner, a character for each colour. */
  const art = (width, height, legend = { 0: '.', 16777215: '#' }) => {
    const picture = emulator.picture();
    return Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => legend[picture.pixels[y * picture.width + x]] ?? '?').join(''),
    );
  };
  return { lcd, emulator, report, traffic, cost, shown, art };
}

const ascii = (text) => new TextEncoder().encode(text);
/** A proportional font three pixels high: a placeholder, a space, a hyphen, and the letters I, L and T. */
export const TINY = {
  image: ascii('P1\n12 3\n1 1 1 0 0 0 1 0 0 1 1 1\n1 1 1 1 1 0 1 0 0 0 1 0\n1 1 1 0 0 0 1 1 0 0 1 0\n'),
  index: ascii('F1\nTiny\n?x3\n? 3 0 0\n20 2\n- 3 3 0\nI 1 6 0\nL 3 6 0\nT 3 9 0\n'),
};
