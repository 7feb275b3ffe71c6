import { BusError, Emulator } from 'blitkit/driver';
import { Display } from 'blitkit/scene';
import { describe, expect, test } from 'vitest';
import { box, group, inter, noise, openRig, scene, text } from './rig.ts';

// The rig compares every frame with a fresh render.
describe('nothing is left behind', () => {
  test('by a box whose text is wider than it, moved twenty times', async () => {
    const { show, emulator } = await openRig();
    for (let n = 0; n <= 20; n++)
      await show(scene([group(7 * n, 3 * n, [box(0, 0, 60, 60, '#f04838'), text(0, 20, 'ten glyphs')])]));
    const { pixels } = emulator.picture();
    expect(new Set(pixels.subarray(0, 60 * 480)).size).toBe(1);
  });

  test('by a new background, a hidden node or emptied text', async () => {
    const { show, emulator } = await openRig();
    const page = (background, hidden, value) =>
      scene([box(5, 5, 30, 30, '#ff0000', { hidden }), text(50, 5, value)], undefined, background);
    await show(page('#000000', false, '17'));
    await show(page('#0000ff', false, '17'));
    await show(page('#0000ff', true, '17'));
    await show(page('#0000ff', true, ''));
    expect([...new Set(emulator.picture().pixels)]).toEqual([0x0000ff]);
  });

  test('by ink that overhangs its line', async () => {
    const { show, emulator } = await openRig();
    const glyph = { advance: 4, left: -3, top: -2, width: 10, height: 12, coverage: new Uint8Array(120).fill(255) };
    const font = { name: 'overhang', height: 8, baseline: 6, has: () => true, glyph: () => glyph, kerning: () => 0 };
    await show(scene([text(20, 20, 'f', { font, color: '#ffffff' })]));
    expect(emulator.picture().pixels.filter((pixel) => pixel === 0xffffff)).toHaveLength(120);
    await show(scene([]));
    expect(new Set(emulator.picture().pixels).size).toBe(1);
  });
});

test('a blinking caret is one small operation, and an equal scene is no traffic', async () => {
  const { show } = await openRig();
  const field = (hidden) =>
    scene([box(10, 10, 300, 100, '#ffffff'), text(20, 40, 'abc'), box(60, 40, 1, 16, '#000000', { hidden })]);
  await show(field(false));
  for (const hidden of [true, false]) {
    const { operations, bytes } = await show(field(hidden));
    expect(operations).toMatchObject([{ kind: 'fill', area: { x: 60, y: 40, width: 1, height: 16 } }]);
    expect(bytes).toBeLessThanOrEqual(36);
  }
  expect((await show(field(false))).sent).toEqual([]);
});

test.each([
  ['a bitmap font', { scale: 3 }],
  ['an anti-aliased font', { font: inter(32) }],
])('a ticking clock in %s never flickers', async (_, look) => {
  const { show, showSteadily } = await openRig({ panel: '320x240' });
  const clock = (time) => scene([box(0, 0, 300, 60, '#283848'), text(10, 10, time, look)]);
  await show(clock('12:00:08'));
  for (const time of ['12:00:09', '12:00:10', '13:11:11'])
    expect((await showSteadily(clock(time))).bytes).toBeGreaterThan(0);
});

test('a group whose only text comes and goes is no excuse to overdraw what lies beside it', async () => {
  const { show, showSteadily } = await openRig({ panel: '320x240' });
  const page = (words) =>
    scene([text(12, 12, 'steady', { color: '#f04838' }), group(0, 0, [text(4, 4, words, { scale: 3 })])]);
  await show(page('WWW'));
  expect((await showSteadily(page(''))).bytes).toBeGreaterThan(0);
});

describe('a slow blitter', () => {
  const boxes = scene([box(0, 0, 50, 50, '#ff0000'), box(100, 100, 60, 60, '#00ff00')]);
  const isStatusRead = (hex) => hex.startsWith('c0060884');

  async function open(blitMicros) {
    const sent = [];
    const emulator = new Emulator({
      strict: true,
      blitMicros,
      onTransaction: (bytes) => sent.push(Buffer.from(bytes).toString('hex')),
    });
    const display = await Display.open({ transport: emulator });
    await display.show(scene([]));
    sent.length = 0;
    return { display, sent };
  }

  test('is only polled while it is busy', async () => {
    const { display, sent } = await open(() => 110);
    await display.show(boxes);
    const afterFirstStart = sent.slice(sent.indexOf('8006088001') + 1);
    expect(afterFirstStart.findIndex((hex) => !isStatusRead(hex))).toBe(6);
  });

  test('that never ends is a time-out that says so', async () => {
    let stuck = false;
    const { display } = await open(() => (stuck ? Number.POSITIVE_INFINITY : 1));
    const errors = [];
    display.on('error', (error) => errors.push(error));
    stuck = true;
    await display.show(boxes);
    await display.close();
    expect(errors[0]).toBeInstanceOf(BusError);
    expect(errors[0].message).toMatch(/timed out .* waiting for the blitter/);
  });
});

// RGB565 0xF800 is #f80000 and 0x1234 is #1044a0. Everything is low byte first, and pixel 16,1 is at address 0x3E0.
describe.each([
  ['#f80000', '00f8'],
  ['#1044a0', '3412'],
])('%s is %s on the wire', (color, raw) => {
  const afterBlank = async (children) => {
    const { show } = await openRig();
    await show(scene([], undefined, '#ffffff'));
    return { ...(await show(scene(children, undefined, '#ffffff'))), show };
  };
  const pixel = [...Buffer.from(color.slice(1), 'hex'), 255];

  test('by fill', async () => {
    const { sent } = await afterBlank([box(16, 1, 300, 20, color)]);
    expect(sent).toEqual(['8006088ce0030000e0012c011400', `8006089a${raw}`, '8006088001']);
  });

  test('by text', async () => {
    const { sent } = await afterBlank([text(16, 1, 'Pump', { color })]);
    expect(sent.join(' ')).toMatch(new RegExp(`ffff(0000| 8006089a)${raw} 8006088001$`));
  });

  test('by image', async () => {
    const image = { width: 2, height: 1, rgba: Uint8Array.from([...pixel, 0, 0, 255, 255]) };
    expect((await afterBlank([{ type: 'image', x: 16, y: 1, image }])).sent).toEqual([`800003e0${raw}1f00`]);
  });

  test('by copy', async () => {
    const image = noise(8, 16);
    image.rgba.set(pixel);
    const { sent, kinds } = await afterBlank([{ type: 'image', x: 16, y: 1, image }]);
    expect(kinds).toEqual(['upload', 'copy']);
    const [, address, firstPixel] = /^80(......)(....)/.exec(sent[0]);
    expect(firstPixel).toBe(raw);
    const source = `${Buffer.from(address, 'hex').reverse().toString('hex')}00`;
    // Source linear at 2 bytes a pixel; status; move; source; destination; pitch 480; 8 x 16.
    expect(sent.slice(1)).toEqual([`80060882050000000000${source}e0030000e00108001000`, '8006088001']);
  });
});
