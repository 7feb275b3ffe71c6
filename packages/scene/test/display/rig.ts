import { crc32 } from 'node:zlib';
import { Emulator, type EmulatorOptions, ManualClock, type Picture } from 'blitkit/driver';
import { Display, type DisplayOptions, type Scene } from 'blitkit/scene';

/** A readout, a list that scrolls with `n`, and now and then a PIP layer: every kind of blit. */
export function sceneAt(n: number): Scene {
  const rows = Array.from({ length: 6 }, (_, row) => ({
    type: 'text',
    key: row,
    x: 4,
    y: row * 14,
    text: `Pump ${row}`,
    font: 'Latin6x10',
    color: '#c0d0e0',
  }));
  const list = { type: 'group', x: 200, y: 40, clip: { width: 80, height: 50 } };
  const pip = { x: 20 + 4 * n, y: 150, width: 40, height: 20, background: '#a02020', opacity: 0.75, children: [] };
  return {
    main: {
      background: '#102030',
      children: [
        { type: 'text', x: 20, y: 20, text: `${100 + n} bar`, font: 'Ascii9x13', color: '#ffffff', scale: 2 },
        { type: 'rect', x: 20, y: 80, width: 10 + n * 5, height: 12, fill: '#20c060' },
        { ...list, children: [{ type: 'group', y: -3 * (n % 8), children: rows }] },
      ],
    },
    ...(n % 3 === 2 && { pip }),
  };
}

export const fingerprint = ({ pixels }: Picture) => crc32(pixels);
export const isDark = (emulator: Emulator) => !emulator.picture().pixels.some(Boolean);

const fresh = new Map<string, number>();

/** What a first render of that scene on a healthy chip shows. */
export async function freshPicture(n: number, format = 'rgb565') {
  const key = `${n} ${format}`;
  if (!fresh.has(key)) {
    const transport = new Emulator({ strict: true });
    await (await Display.open({ transport, format })).show(sceneAt(n));
    fresh.set(key, fingerprint(transport.picture()));
  }
  return fresh.get(key);
}

/** A display on a strict emulator and a manual clock, with a log of all that happens. */
export async function rig(options: DisplayOptions = {}, chip: EmulatorOptions = {}) {
  const clock = new ManualClock();
  const sent: Uint8Array[] = [];
  const onTransaction = (bytes: Uint8Array) => {
    sent.push(bytes);
    chip.onTransaction?.(bytes);
  };
  const emulator = new Emulator({ strict: true, ...chip, onTransaction });
  const display = await Display.open({ ...options, transport: emulator, clock });
  const log = { errors: [], warnings: [], states: [], frames: [], heartbeats: [] };
  display.on('error', (error) => log.errors.push(error.message));
  display.on('warning', (warning) => log.warnings.push(warning));
  display.on('health', ({ state }) => log.states.push(state));
  display.on('frame', (frame) => log.frames.push(frame));
  display.on('heartbeat', ({ confirmedAt }) => log.heartbeats.push(confirmedAt));
  return {
    ...log,
    clock,
    emulator,
    display,
    sent,
    pass: (milliseconds: number) => clock.advance(milliseconds, () => display.settled()),
    shown: () => fingerprint(emulator.picture()),
    writes: () => sent.filter(([command]) => command === 0x80),
    /** Whether the chip has been reset, and so the panel blanked, since `sent` was last emptied. */
    wasReset: () => sent.some(([command, a, b, c]) => command === 0x80 && a === 6 && b === 8 && c === 6),
  };
}

/** The same, once it shows scene `n`. */
export async function showing(n: number, options?: DisplayOptions, chip?: EmulatorOptions) {
  const running = await rig(options, chip);
  await running.display.show(sceneAt(n));
  for (const list of [running.sent, running.states, running.frames]) list.length = 0;
  return running;
}
