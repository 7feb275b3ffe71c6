import { expect, test } from 'vitest';
import { box, group, noise, openRig, picture, scene, text } from './rig.ts';

const DARK = { page: '#101820', card: '#283848', edge: '#607890', ink: '#f0f4f8', accent: '#20a0f0' };
// Two colours trade places, and one stays.
const LIGHT = { page: '#f0f4f8', card: '#ffffff', edge: '#c0c8d0', ink: '#101820', accent: '#20a0f0' };
const page = (theme, value = 0) =>
  scene(
    [0, 1, 2, 3].map((n) =>
      group(10 + n * 115, 40, [
        box(0, 0, 110, 60, theme.card, { stroke: theme.edge }),
        text(6, 6, `Pump ${n + value}`, { color: theme.ink }),
        box(6, 40, 60, 8, theme.accent),
      ]),
    ),
    undefined,
    theme.page,
  );
const swatches = (count, from = 0) =>
  Array.from({ length: count }, (_, n) =>
    box((n % 40) * 8, Math.floor(n / 40) * 8, 8, 8, `#${(0x800000 + (from + n) * 0x1234).toString(16)}`),
  );

test('a theme switch is writes to the look-up table', async () => {
  const { show } = await openRig({ format: 'indexed' });
  await show(page(DARK));
  for (const theme of [LIGHT, DARK]) {
    const { kinds, bytes } = await show(page(theme));
    expect(new Set(kinds)).toEqual(new Set(['lut']));
    expect(bytes).toBeLessThanOrEqual(30);
  }
});

test('what else changes with the theme is painted as usual', async () => {
  const { show } = await openRig({ format: 'indexed' });
  await show(page(DARK));
  expect((await show(page(LIGHT, 1))).bytes).toBeLessThan(250);
});

test('an entry keeps its colour while another node uses it', async () => {
  const { show } = await openRig({ format: 'indexed' });
  const lamps = (first) => scene([box(0, 0, 20, 20, first), box(40, 0, 20, 20, '#30d080')]);
  await show(lamps('#30d080'));
  expect((await show(lamps('#f04838'))).kinds).toEqual(['lut', 'fill']);
});

test('256 colours are exact, also when all of them change, and on the PIP layer as well', async () => {
  const { show, emulator } = await openRig({ format: 'indexed' });
  const pip = { x: 0, y: 100, width: 320, height: 60, background: '#000001', children: swatches(255, 1000) };
  for (const from of [0, 300, 420]) {
    expect((await show(scene(swatches(255, from), pip))).warnings).toEqual([]);
    expect(emulator.picture().pixels[8]).toBe(0x800000 + (from + 1) * 0x1234);
    expect(new Set(emulator.picture().pixels).size).toBe(512);
  }
});

test('past 256 colours it shows near ones and says so once, and afterwards is exact again', async () => {
  const { show, emulator } = await openRig({ format: 'indexed' });
  const image = noise(64, 64);
  const photo = { type: 'image', x: 0, y: 100, image };
  const { warnings } = await show(scene([...swatches(100), photo]));
  expect(warnings).toEqual(['the main layer has more than 256 colours, so some are shown as near colours']);
  const { pixels } = emulator.picture();
  let error = 0;
  for (let i = 0; i < 64 * 64; i++)
    error += Math.abs(((pixels[(100 + (i >> 6)) * 480 + (i & 63)] >> 8) & 255) - image.rgba[i * 4 + 1]);
  expect(error / (64 * 64)).toBeLessThan(20);
  expect(pixels.at(-1)).toBe(0x101820);
  expect((await show(scene([...swatches(101), photo]))).warnings).toEqual([]);
  await show(scene(swatches(101)));
  expect(new Set(emulator.picture().pixels).size).toBe(102);
});

const RED = '#f01020';
const ALARMS = {
  banner: [box(300, 0, 180, 40, RED), 310, 10],
  lamp: [{ type: 'circle', cx: 310, cy: 10, radius: 4, fill: RED }, 310, 10],
  outline: [box(310, 10, 20, 20, undefined, { stroke: RED }), 310, 10],
  line: [{ type: 'line', x1: 310, y1: 10, x2: 312, y2: 10, color: RED }, 310, 10],
  'lamp in a drawing': [{ type: 'image', x: 308, y: 8, image: picture(5, 5, () => [0xf0, 0x10, 0x20]) }, 310, 10],
  'word in a group': [group(300, 0, [text(0, 0, '!', { background: RED })]), 300, 0],
};

test.each(Object.keys(ALARMS))('a flat %s takes an entry from pictures that hold them all', async (name) => {
  const [alarm, x, y] = ALARMS[name];
  const { display, emulator } = await openRig({ format: 'indexed' });
  const grey = (n) => ({
    ...noise(16, 16),
    rgba: noise(16, 16, n).rgba.map((v, i) => (i % 4 === 3 ? v : 90 + (v >> 3))),
  });
  // Each picture takes half of the entries that are left.
  const pictures = [];
  for (let n = 1; n <= 12; n++) {
    pictures.push({ type: 'image', x: 20 * n, y: 100, image: grey(n) });
    await display.show(scene([...swatches(20), ...pictures]));
  }
  const before = emulator.picture().pixels;
  const more = swatches(12, 500).map((swatch) => ({ ...swatch, y: 200 }));
  await display.show(scene([...swatches(20), ...pictures, alarm, ...more]));
  const { pixels } = emulator.picture();
  expect(pixels[y * 480 + x]).toBe(0xf01020);
  for (const { x, y, fill } of [...swatches(20), ...more]) expect(`#${pixels[y * 480 + x].toString(16)}`).toBe(fill);
  // The pixels that lost their entry are still grey.
  for (let at = 100 * 480; at < 116 * 480; at++)
    expect(Math.abs((pixels[at] >> 16) - (before[at] >> 16))).toBeLessThan(32);
  // Later colours leave it its entry.
  const later = swatches(100, 700).map((swatch) => ({ ...swatch, y: swatch.y + 220 }));
  await display.show(scene([...swatches(20), ...pictures, alarm, ...more, ...later]));
  expect(emulator.picture().pixels[y * 480 + x]).toBe(0xf01020);
});

test('in a first frame, a few flat pixels win over a picture', async () => {
  const { display, emulator } = await openRig({ format: 'indexed' });
  const dots = swatches(200).map((swatch) => ({ ...swatch, width: 1, height: 1 }));
  await display.show(scene([{ type: 'image', x: 0, y: 0, image: noise(480, 100) }, ...dots]));
  const { pixels } = emulator.picture();
  expect(dots.map(({ x, y }) => `#${pixels[y * 480 + x].toString(16)}`)).toEqual(dots.map(({ fill }) => fill));
});
