import { builtInFont } from 'blitkit/driver';
import { Box, Label, loadFont, readStories, Span } from 'blitkit/widgets';
import { Suspense, use } from 'react';
import { describe, expect, test } from 'vitest';
import * as labelStories from '../src/components/layout/label.stories.tsx';
import * as scriptStories from '../src/components/layout/scripts.stories.tsx';
import { deferred, samePixels, show } from './helpers.tsx';

const textNodes = (node) => (node.type === 'text' ? [node] : (node.children ?? []).flatMap(textNodes));
const drawn = (screen) => textNodes(screen.display.scene.main);
const THAI = new URL('@fontsource/noto-sans-thai/files/noto-sans-thai-thai-500-normal.woff2', import.meta.url);
const HEBREW = new URL('@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-500-normal.woff', import.meta.url);

describe('Span', () => {
  const level = (props, text = 'high') => (
    <Label color="#ffffff">
      Level{' '}
      <Span color="#ff0000" {...props}>
        too <Span bold>{text}</Span>
      </Span>
      !
    </Label>
  );

  test('colours and weights nest, and the label is found by all its text', async () => {
    const screen = await show(level());
    expect(drawn(screen).map(({ text, color, font }) => [text, color, font.name])).toEqual([
      ['Level ', '#ffffff', 'Inter 15'],
      ['too ', '#ff0000', 'Inter 15'],
      ['high', '#ff0000', 'Inter bold 15'],
      ['!', '#ffffff', 'Inter 15'],
    ]);
    expect(screen.getByText('Level too high!').role).toBe('text');
  });

  test('fonts share a baseline, and bold keeps the size around it', async () => {
    const nodes = drawn(await show(level({ font: { size: 30 } })));
    expect(new Set(nodes.map(({ y, font }) => y + font.baseline)).size).toBe(1);
    expect(nodes[2].font.name).toBe('Inter bold 30');
  });

  test('every change gives the picture of a fresh screen', async () => {
    const inBox = (label) => (
      <Box alignSelf="flex-start" background="#004000">
        {label}
      </Box>
    );
    const screen = await show(inBox(level()));
    const plain = <Label color="#ffffff">Level too high!</Label>;
    for (const next of [level({ color: 'ok' }), level({ font: 'title' }), level({}, 'low'), level(), plain, level()]) {
      await screen.rerender(inBox(next));
      expect(samePixels(screen.picture(), (await show(inBox(next))).picture())).toBe(true);
    }
  });

  test('a span may suspend', async () => {
    const { promise, resolve } = deferred();
    const Late = () => <Span bold>{use(promise)}</Span>;
    const screen = await show(
      <Label>
        Pump <Suspense fallback={<Span color="textMuted">?</Span>}>{<Late />}</Suspense>
      </Label>,
    );
    expect(drawn(screen).map(({ text }) => text)).toEqual(['Pump ', '?']);
    resolve('on');
    await screen.findByText('Pump on');
  });

  test('an Arabic word stays joined across spans', async () => {
    const screen = await show(
      <Label>
        مض<Span color="ok">خة</Span>
      </Label>,
    );
    expect(drawn(screen).map(({ text }) => text)).toEqual(['\u200dخة', 'مض\u200d']);
  });

  test('misuse is named', async () => {
    await expect(show(<Span>a</Span>)).rejects.toThrow('a Span is a part of a Label');
    await expect(show(level({ color: 'red' }))).rejects.toThrow('color cannot be "red"');
    await expect(show(level({ width: 5 }))).rejects.toThrow('"width"');
  });
});

test.each([
  ['en', undefined, 0],
  ['en', 'end', 88],
  ['he', undefined, 88],
  ['he', 'end', 0],
  ['he', 'left', 0],
  ['he', 'right', 88],
])('in the locale %s, align %s puts text at %i', async (locale, align, x) => {
  const label = (
    <Label font="Ascii6x10" width={100} align={align}>
      ab
    </Label>
  );
  expect(drawn(await show(label, { locale }))[0].x).toBe(x);
});

describe('fallbackFonts', () => {
  const inFont = (font) => <Label font={font}>น้ำ 21 °C שלום</Label>;

  test('one list serves every role, size and bitmap font, and changes no Latin pixel', async () => {
    const options = { fallbackFonts: [THAI, await loadFont(HEBREW, { size: 99 })] };
    const widths = [];
    for (const font of ['Latin6x10', 'small', 'body', 'title', { size: 23 }, 'readout']) {
      const screen = await show(inFont(font), options);
      screen.assertNoMissingGlyphs();
      widths.push(drawn(screen)[0].font.glyph(0x5e9).advance);
    }
    expect(widths).toEqual([...new Set(widths)].sort((a, b) => a - b));
    const latin = <Label>Pump ≤ 21 °C</Label>;
    expect(samePixels((await show(latin, options)).picture(), (await show(latin)).picture())).toBe(true);
    const without = await show(inFont('body'));
    expect(() => without.assertNoMissingGlyphs()).toThrow('U+0E19');
  });

  test.each([
    [THAI, 'fallbackFonts cannot be'],
    [['Noto Sans'], 'fallbackFonts[0] is "Noto Sans", not a font'],
    [[THAI, { regular: new Uint8Array(9) }], 'fallbackFonts[1].regular is not a TTF'],
    [[new URL('./none.ttf', import.meta.url)], 'none.ttf'],
  ])('a wrong list is refused at the start (%#)', async (fallbackFonts, message) => {
    await expect(show(null, { fallbackFonts })).rejects.toThrow(message);
  });
});

test.each([
  [{ font: 'Ascii9x13', scale: 1000 }, 'a scale of 1000 makes a line of 13000 pixels, over the limit of 1024'],
  [{ font: { font: builtInFont('Ascii9x13'), scale: 40 }, scale: 40 }, 'over the limit of 1024'],
  [{ size: 15_000 }, 'size must be from 1 to 1024'],
])('a mistyped size is refused before a glyph is drawn (%#)', async (font, message) => {
  await expect(show(<Label font={font}>0123456789</Label>)).rejects.toThrow(message);
});

test.each(readStories(scriptStories).stories.map((story) => [story.name, story]))(
  'the story of %s has all its glyphs',
  async (_, story) => {
    const screen = await show(story.element(), story.options);
    screen.assertNoMissingGlyphs();
    expect(drawn(screen).length).toBeGreaterThan(3);
  },
);

test("every arg of Label's stories that has a control changes the picture", async () => {
  const OTHERS = { children: 'Other', width: 70, align: 'right', font: 'small', color: 'ok' };
  const idle = [];
  for (const story of readStories(labelStories).stories) {
    const screen = await show(story.element());
    const before = screen.picture();
    for (const [name, value] of Object.entries(story.args)) {
      if (story.argTypes[name]?.control === false) continue;
      await screen.rerender(story.element({ ...story.args, [name]: OTHERS[name] ?? !value }));
      if (samePixels(screen.picture(), before)) idle.push(`${story.name}: ${name}`);
    }
  }
  expect(idle).toEqual([]);
});
