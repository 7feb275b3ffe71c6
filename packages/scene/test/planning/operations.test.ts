import { describe, expect, test } from 'vitest';
import { box, group, openRig, scene, text } from './rig.ts';

describe('printed operations', () => {
  test('a changed digit', async () => {
    const { show } = await openRig();
    const readout = (value) => scene([box(100, 110, 110, 40, '#283848'), text(111, 122, value)]);
    await show(readout('21.5 C'));
    expect((await show(readout('22.5 C'))).printed).toMatchInlineSnapshot(`
      "upload 9 bytes
      expand main 121,123 7x10 #f0f4f8 on #283848"
    `);
    await show(readout('21.5 C'));
    expect((await show(readout('22.5 C'))).printed).toMatchInlineSnapshot(
      `"expand main 121,123 7x10 #f0f4f8 on #283848"`,
    );
  });

  test('a pressed button', async () => {
    const { show } = await openRig();
    const button = (fill, color) =>
      scene([group(40, 40, [box(0, 0, 84, 50, fill, { stroke: '#607890' }), text(20, 18, 'Start', { color })])]);
    await show(button('#283848', '#f0f4f8'));
    expect((await show(button('#20a0f0', '#101820'))).printed).toMatchInlineSnapshot(`
      "fill   main 41,41 82x48 #20a0f0
      expand main 61,59 43x10 #101820 on #20a0f0"
    `);
  });

  test('a scroll', async () => {
    const { show } = await openRig();
    const rows = Array.from({ length: 20 }, (_, n) =>
      group(0, n * 24, [box(0, 0, 440, 24, n % 2 ? '#283848' : '#203040'), text(8, 6, `Alarm ${n}`)], { key: n }),
    );
    const list = (offset) => scene([group(12, 32, [group(0, -offset, rows)], { clip: { width: 440, height: 228 } })]);
    await show(list(0));
    expect((await show(list(8))).printed).toMatchInlineSnapshot(`
      "move   main 12,40 440x220 by 0,-8
      upload 61 bytes
      expand main 21,252 61x8 #f0f4f8 on #283848"
    `);
  });

  test('a PIP layer shown, moved, hidden and shown again', async () => {
    const { show } = await openRig();
    const page = [text(8, 8, 'Overview')];
    const dialog = (y) => ({
      x: 120,
      y,
      width: 240,
      height: 112,
      background: '#f0f4f8',
      children: [text(16, 16, 'Stop?', { color: '#101820' })],
    });
    await show(scene(page));
    expect((await show(scene(page, dialog(20)))).printed).toMatchInlineSnapshot(`
      "fill   pip 0,0 240x112 #f0f4f8
      upload 65 bytes
      expand pip 17,17 43x12 #101820 on #f0f4f8
      pip    source 240x112 at 0x52e00
      pip    position 120,20
      pip    show"
    `);
    expect((await show(scene(page, dialog(30)))).printed).toMatchInlineSnapshot(`"pip    position 120,30"`);
    expect((await show(scene(page))).printed).toMatchInlineSnapshot(`"pip    hide"`);
    expect((await show(scene(page, dialog(30)))).printed).toMatchInlineSnapshot(`"pip    show"`);
  });
});
