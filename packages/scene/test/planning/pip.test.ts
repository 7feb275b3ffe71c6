import { formatOperations } from 'blitkit/scene';
import { describe, expect, test } from 'vitest';
import { assertSamePicture, box, openRig, renderFresh, scene, text } from './rig.ts';

const page = [box(0, 0, 200, 200, '#0000f8'), text(8, 8, 'Overview')];
const popup = (more) => ({
  x: 40,
  y: 30,
  width: 101,
  height: 60,
  background: '#f80000',
  children: [box(10, 10, 20, 20, '#00fc00'), text(40, 10, 'Stop')],
  ...more,
});
const colorAt = (emulator, x, y) => emulator.picture().pixels[y * emulator.picture().width + x];

describe.each([0, 90, 180, 270])('at %i degrees', (rotation) => {
  test('it lands where the same nodes on the main layer do, also over each edge', async () => {
    const { show, emulator } = await openRig({ rotation });
    for (const [x, y] of [
      [40, 30],
      [-15, -11],
      [230, 240],
      [420, 10],
      [10, 450],
    ]) {
      const { width, height, background, children } = popup();
      await show(scene(page, popup({ x, y })));
      const flat = scene([
        ...page,
        { type: 'group', x, y, children: [box(0, 0, width, height, background), ...children] },
      ]);
      assertSamePicture(emulator.picture(), (await renderFresh(flat, { rotation })).picture);
    }
  });

  test('showing, moving and hiding unchanged content is register writes only', async () => {
    const { show } = await openRig({ rotation });
    await show(scene(page, popup()));
    for (const pip of [popup({ x: 90, y: 80 }), undefined, popup(), popup({ hidden: true }), popup({ opacity: 0.5 })]) {
      const { sent } = await show(scene(page, pip));
      expect(sent.length).toBeGreaterThan(0);
      expect(sent.filter((hex) => !/^800608[56]/.test(hex))).toEqual([]);
    }
  });

  test('sliding over an edge repaints nothing', async () => {
    const { show } = await openRig({ rotation });
    await show(scene(page, popup()));
    for (const at of [-5, -18, -31]) {
      const { kinds } = await show(scene(page, popup({ x: at, y: at })));
      expect(kinds.filter((kind) => kind !== 'pip')).toEqual(['store']);
    }
  });
});

test('one of another size is painted beside the old one, which shows meanwhile', async () => {
  const { show } = await openRig();
  await show(scene(page, popup()));
  expect((await show(scene(page, popup({ width: 140 })))).printed).not.toContain('hide');
});

test('where both do not fit, the old one is hidden before it is painted over', async () => {
  const { show } = await openRig();
  await show(scene(page, popup({ width: 300, height: 200 })));
  expect((await show(scene(page, popup({ width: 301, height: 200 })))).printed).toMatch(/^pip +hide\n/);
});

test('one that does not fit is composed in software, and the display says so once', async () => {
  const { show, display, emulator } = await openRig({ format: 'rgb888' });
  expect(display.planner.pipFits({ width: 101, height: 60 })).toBe(false);
  expect(display.planner.pipFits({ width: 16, height: 16 })).toBe(true);
  const first = await show(scene(page, popup()));
  expect(first).toMatchObject({ pip: 'software', warnings: [expect.stringContaining('composed into the main layer')] });
  expect(colorAt(emulator, 41, 31)).toBe(0xf80000);
  const moved = await show(scene(page, popup({ x: 48 })));
  expect(moved.warnings).toEqual([]);
  expect(moved.kinds).toContain('move');
});

test('opacity and key colour look the same in software as on the chip', async () => {
  const translucent = scene(page, popup({ opacity: 0.25, keyColor: '#00fc00' }));
  const colors = async (panel, how) => {
    const { show, emulator } = await openRig({ format: 'rgb888', panel });
    expect((await show(translucent)).pip).toBe(how);
    return [colorAt(emulator, 41, 31), colorAt(emulator, 55, 45)];
  };
  expect(await colors('320x240', 'hardware')).toEqual([0x3e00ba, 0x0000f8]);
  expect(await colors('480x272', 'software')).toEqual([0x3e00ba, 0x0000f8]);
});

test.each(['rgb565', 'rgb332', 'indexed'])('the key colour lets the main layer through in %s', async (format) => {
  const { show, emulator } = await openRig({ format });
  await show(scene(page, popup({ keyColor: '#00fc00' })));
  expect(colorAt(emulator, 55, 45)).toBe(colorAt(emulator, 1, 100));
  expect(colorAt(emulator, 41, 31)).not.toBe(colorAt(emulator, 1, 100));
});

test('effects run on the chip', async () => {
  const { display, emulator } = await openRig();
  await display.show(scene(page, popup({ effect: 'fadeIn', fadeStep: 8 })));
  const red = () => colorAt(emulator, 41, 31) >> 16;
  expect(red()).toBe(0);
  emulator.advance(70);
  expect(red()).toBe(0x7f);
  emulator.advance(100);
  expect(red()).toBe(0xff);
  const { operations } = await display.show(scene(page, popup({ effect: 'blink' })));
  expect(formatOperations(operations)).toBe('pip    opacity 64/64\npip    show blink, 30 frames a step');
  emulator.advance(600);
  expect(red()).toBe(0);
});
