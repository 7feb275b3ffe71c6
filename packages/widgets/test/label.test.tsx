import { wrapText } from '@blitkit/fonts';
import { builtInFont, textWidth } from 'blitkit/driver';
import { Box, Label, Row, TextStyle } from 'blitkit/widgets';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crisp, show } from './helpers.tsx';

const font = builtInFont('Ascii9x13');
const wrapped = (text, columns, options) => wrapText(text, font, columns * 9, options).lines.map((line) => line.text);
const textNodes = (node) => (node.type === 'text' ? [node] : (node.children ?? []).flatMap(textNodes));
const drawn = (screen) => textNodes(screen.display.scene.main);

test('text breaks at spaces, hyphens and line ends, and inside a word that is longer than a line', () => {
  expect(wrapped('open the inlet valve', 9)).toEqual(['open the', 'inlet', 'valve']);
  expect(wrapped('well-known', 7)).toEqual(['well-', 'known']);
  expect(wrapped('one\r\n\ntwo', 9)).toEqual(['one', '', 'two']);
  expect(wrapped('a Druckbegrenzer', 6)).toEqual(['a', 'Druckb', 'egrenz', 'er']);
  expect(wrapped('at 4\u00a0bar', 6)).toEqual(['at', '4\u00a0bar']);
  expect(wrapped('open the inlet valve', 9, { maxLines: 2 })).toEqual(['open the', 'inlet...']);
  expect(wrapped('open the inlet', 6, { maxLines: 1, ellipsis: false })).toEqual(['open t']);
});

test('no line is wider than its room, and nothing is lost unless the block says so', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'W', ' ', '-', '\n', '😀', '.'), maxLength: 40 });
  fc.assert(
    fc.property(text, fc.nat(120), fc.constantFrom(1, 2, undefined), (text, width, maxLines) => {
      const { lines, shortened } = wrapText(text, font, width, { maxLines });
      expect(lines.length).toBeLessThanOrEqual(maxLines ?? 41);
      for (const line of lines) {
        expect(textWidth(font, line.text)).toBeLessThanOrEqual(width);
        expect(line.text.isWellFormed()).toBe(true);
      }
      if (!shortened)
        expect(
          lines
            .map((line) => line.text)
            .join('')
            .replace(/\s/g, ''),
        ).toBe(text.replace(/\s/g, ''));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.each(['width', 'maxWidth'])(
  'under %s, text is whole at its measured width and shortened below it',
  async (prop) => {
    const label = (width) => (
      <Label wrap={false} alignSelf="flex-start" {...{ [prop]: width }}>
        Pressure AV 4.2
      </Label>
    );
    const screen = await show(label(undefined));
    const { width } = screen.getByRole('text').rect;
    const shown = async (room) => {
      await screen.rerender(label(room));
      return drawn(screen)[0].text;
    };
    expect(await shown(width)).toBe('Pressure AV 4.2');
    expect(await shown(width - 1)).toMatch(/^Pressure AV.*…$/);
    expect(await shown(1)).toBe('');
    expect(await shown(0)).toBe('');
  },
);

test('a label wraps in a row, keeps to its height, and aligns each line', async () => {
  const screen = await show(
    <Row width={100}>
      <Box width={37} />
      <Label align="right">one two three</Label>
    </Row>,
    { theme: crisp },
  );
  expect(drawn(screen).map(({ text, x, y }) => [text, x, y])).toEqual([
    ['one two', 0, 0],
    ['three', 18, 13],
  ]);
  await screen.rerender(
    <Label width={72} height={20} align="center" verticalAlign="bottom">
      one two three
    </Label>,
  );
  expect(drawn(screen).map(({ text, x, y }) => [text, x, y])).toEqual([['one t...', 0, 7]]);
});

test('the default font has units, Greek and Cyrillic, tabular digits, and one placeholder for an emoji', async () => {
  const screen = await show(<Label>23.5 °C ±2 µA Łódź Πίεση Давление Ґ {'e\u0301'}</Label>);
  screen.assertNoMissingGlyphs();
  const inter = drawn(screen)[0].font;
  expect(textWidth(inter, '111')).toBe(textWidth(inter, '808'));
  expect(textWidth(inter, '😀')).toBe(inter.glyph(0x10ffff).advance);
});

test('text may come from components, and takes its style from a TextStyle', async () => {
  const Unit = () => 'bar';
  const screen = await show(
    <TextStyle color="#ff0000" font={{ font: 'Latin6x10', scale: 3 }}>
      <Label>
        {4} <Unit />
      </Label>
    </TextStyle>,
  );
  expect(drawn(screen)).toMatchObject([{ text: '4 bar', color: '#ff0000', font: { height: 30 } }]);
});
