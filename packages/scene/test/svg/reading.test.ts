import { gzipSync } from 'node:zlib';
import { loadSvg, parseSvg } from 'blitkit/scene';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { pixelsOf, read, svg, viewOf } from './rig.ts';
import { SAMPLES, SHADOW_STEPS } from './samples.ts';

const SQUARE = '<rect id="ü" width="50" height="50"/>';

describe('a file', () => {
  test.each([
    ['width="96pt" height="2in" viewBox="0 0 1 1"', [128, 192]],
    ['width="100%" height="100%" viewBox="5 5 30 20"', [30, 20]],
    ['height="40" viewBox="0,0,30,20"', [60, 40]],
    ['width="70" height="10"', [70, 10]],
    ['', [50, 50]],
  ])('with %j has its size', async (attributes, size) => {
    const { width, height } = await read(svg(SQUARE, attributes));
    expect([width, height].map((side) => Math.round(side * 1e6) / 1e6)).toEqual(size);
  });

  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${svg(SQUARE)}`)],
    ['UTF-16', Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${svg(SQUARE)}`, 'utf16le')],
    ['Latin-1', Buffer.from(`<?xml version="1.0" encoding="iso-8859-1"?>\r\n${svg(SQUARE)}`, 'latin1')],
    ['gzip', gzipSync(svg(SQUARE))],
    ['no namespace', `\n<svg viewBox="0 0 100 100">${SQUARE}</svg>`],
    [
      'a prefix',
      '<s:svg xmlns:s="http://www.w3.org/2000/svg" viewBox="0 0 100 100"><s:rect id="ü" width="50" height="50"/></s:svg>',
    ],
  ])('in %s is the same drawing', async (_name, content) => {
    const drawing = await read(content);
    expect(drawing.ids).toEqual(['ü']);
    expect(pixelsOf(drawing, 10)).toEqual(pixelsOf(await read(svg(SQUARE)), 10));
  });

  test('that is missing is named', () => expect(loadSvg('no-such.svg')).rejects.toThrow(/no-such\.svg/));
});

describe('an id', () => {
  test('may be a label that only one element has', async () => {
    const drawing = await read(SAMPLES['the habits of Inkscape']);
    expect([drawing.find('Tank'), drawing.find('path2')]).toEqual(['rect1', 'path2']);
    expect((await read(SAMPLES['the habits of Illustrator'])).find('tank')).toBe('tank_1_');
    const twice = await read(svg('<g id="a" data-name="pump"/><g id="b" data-name="pump"/>'));
    expect(() => twice.find('pump')).toThrow('a.svg: several elements have the label "pump"; use an id: "a", "b"');
  });

  test.each([
    ['L&#195;&#188;fter 1', 'Lüfter 1'],
    ['&#230;&#176;&#180;&#230;&#179;&#181;', '水泵'],
    ['_x31_st_x5F_pump', '1st_pump'],
    ['Öl', 'Öl'],
  ])('that an editor has escaped as %s may be %s', async (id, name) => {
    const drawing = await read(svg(`<g id="${id}"/>`));
    expect(drawing.find(name)).toBe(drawing.ids[0]);
  });

  test('that is wrong gets near ones, or else some that exist', async () => {
    const drawing = await read(SAMPLES['the habits of Figma']);
    expect(() => drawing.find('pump1')).toThrow(
      'a.svg: nothing that is drawn has the id "pump1"; did you mean "Pump 1"?',
    );
    expect(() => drawing.find('zzz')).toThrow('it has "Frame 1", "Pump 1", "Photo"');
    expect(() => drawing.find('clip0_1_2')).toThrow('nothing that is drawn');
    const bare = await read(svg('<g/>'));
    expect(() => bare.find('a')).toThrow('it was saved without ids');
  });
});

test.each([
  [
    '<filter id="f"><feTurbulence/></filter><g id="rust" filter="url(#f)"><rect width="9" height="9"/></g>',
    'a filter with this <feTurbulence> is not supported, and is ignored (<g id="rust">)',
  ],
  [`<filter id="f">${'<feOffset/>'.repeat(101)}</filter><g filter="url(#f)"/>`, 'a filter with 101 steps'],
  [
    '<filter id="f"><feComponentTransfer><feFuncR type="gamma"/></feComponentTransfer></filter><g filter="url(#f)"/>',
    'a filter with this <feComponentTransfer>',
  ],
  ['<g style="filter:blur(2px)"/>', 'filter cannot be "blur(2px)"'],
  ['<g style="mix-blend-mode:hue"/>', 'mix-blend-mode cannot be "hue"'],
  [
    '<g id="a"><foreignObject/><foreignObject/></g>',
    '<foreignObject> is not supported, and is left out (<foreignObject> in "a" and 1 more)',
  ],
  ['<script>throw 1</script>', 'scripts are never run'],
  ['<g onclick="go()"/>', 'scripts are never run'],
  ['<g><animateTransform/></g>', 'animations are not played'],
  ['<image href="logo.png" width="9" height="9"/>', '"logo.png" is outside the file, and is not fetched'],
  ['<image href="data:image/png;base64,AAAA"/>', 'an image is left out: its data: this is no'],
  ['<use href="other.svg#a"/>', '"other.svg#a" is outside the file'],
  ['<rect width="9" height="9" fill="url(other.svg#a)"/>', '"other.svg#a" is outside the file'],
  ['<style>@import url(other.css); rect{fill:red}</style>', 'the style rule @import is not supported'],
  ['<style>g:has(a) ~ g{fill:red}</style>', 'the selector "g:has(a) ~ g" is not supported'],
  ['<rect width="9" height="9" fill="url(#gone)"/>', '"#gone" names no linearGradient or radialGradient or pattern'],
  ['<rect width="9" height="9" fill="redd"/>', 'fill cannot be "redd", and is ignored'],
  ['<rect width="9" height="9" fill="constructor"/>', 'fill cannot be "constructor"'],
  ['<rect width="9,5" height="9"/>', 'width cannot be "9,5"'],
  ['<rect width="-9" height="9"/>', 'a shape with a negative size is left out'],
  ['<g transform="rotate(1 2)"/>', 'transform cannot be "rotate(1 2)"'],
  ['<polygon points="1 2 3"/>', 'points cannot be "1 2 3"'],
  ['<path d="M0 0 L5"/>', 'a path is left out'],
  ['<g id="a"/><g id="a"/>', 'an id is used again'],
  ['<g id="a"><use href="#a"/></g>', 'an element refers to itself'],
  ['<mask id="m"><rect width="9" height="9" mask="url(#m)"/></mask><g mask="url(#m)"/>', 'an element refers to itself'],
  [
    '<pattern id="p" width="1" height="1"><rect width="9" height="9" fill="url(#p)"/></pattern><circle r="5" fill="url(#p)"/>',
    'an element refers to itself',
  ],
  ['<text x="1 2 3">abc</text>', 'letters are not placed one by one'],
  ['<text><textPath>abc</textPath></text>', '<textPath> is not supported'],
])('%s is drawn with a warning', async (content, warning) => {
  const onWarning = vi.fn();
  const drawing = await parseSvg(svg(content), { source: 'a.svg', onWarning });
  expect(onWarning.mock.calls).toEqual([[expect.stringContaining(`a.svg: ${warning}`)]]);
  expect(pixelsOf(drawing, 10)).toHaveLength(300);
});

test('a style that cannot be read leaves the attribute in force', async () => {
  const drawing = await read(svg('<rect width="100" height="100" fill="red" style="fill:light-dark(red, blue)"/>'));
  expect([...pixelsOf(drawing, 1)]).toEqual([255, 0, 0]);
});

test("a filter's region does not cut text, which is in another typeface than it was made for", async () => {
  const filter = '<filter id="f" filterUnits="userSpaceOnUse" width="30"><feOffset/></filter>';
  const textWith = async (attribute) =>
    pixelsOf(await read(svg(`${filter}<text y="50" ${attribute}>WWWWWWW</text>`)), 100);
  expect(await textWith('filter="url(#f)"')).toEqual(await textWith(''));
});

// rsvg-convert 2.54 is no reference for these two: it lacks feDropShadow, and blurs only what is in sight.
test('feDropShadow is short for the steps that make a shadow', async () => {
  const squareWith = async (steps) =>
    pixelsOf(
      await read(svg(`<filter id="f" width="2">${steps}</filter><path d="M9 9h50v50H9" filter="url(#f)"/>`)),
      50,
    );
  const short = '<feDropShadow dx="5" dy="4" stdDeviation="1.5" flood-color="teal" flood-opacity=".7"/>';
  expect(await squareWith(short)).toEqual(await squareWith(SHADOW_STEPS));
});

test('a blur takes in what lies beyond the edge of the drawing', async () => {
  const blurred = '<filter id="f"><feGaussianBlur stdDeviation="5"/></filter><circle r="300" filter="url(#f)"/>';
  expect(new Set(pixelsOf(await read(svg(blurred)), 50))).toEqual(new Set([0]));
});

const nested = (open, close, times, inner = '') => open.repeat(times) + inner + close.repeat(times);
const doubling = Array.from({ length: 40 }, (_, i) => `<g id="a${i + 1}"><use href="#a${i}"/><use href="#a${i}"/></g>`);

test.each([
  ['an empty file', '', 'the file is empty'],
  ['a page', '<html/>', 'this is no SVG file: it starts with <html>'],
  ['a cut-off file', svg(SQUARE).slice(0, -3), 'it is not well-formed XML, at 1:'],
  ['no size', svg('', ''), 'it has no size'],
  [
    'an entity from outside',
    `<!DOCTYPE svg [<!ENTITY a SYSTEM "other.txt">]>${svg('<text>&a;</text>')}`,
    'undefined entity',
  ],
  ['entities within entities', `<!DOCTYPE svg [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>${svg('&b;')}`, 'undefined entity'],
  [
    'a long entity used often',
    `<!DOCTYPE svg [<!ENTITY a "${'x'.repeat(1e5)}">]>${svg('&a;'.repeat(99))}`,
    'its entities pass the limit',
  ],
  ['too much once unpacked', gzipSync(Buffer.alloc(2e7, 32)), 'larger than the limit of 8 MB'],
  ['too many elements', svg('<g/>'.repeat(50_000)), 'limit of 50000 elements'],
  ['deep nesting', svg(nested('<g>', '</g>', 100)), 'nest deeper than the limit of 100'],
  ['copies of copies', svg(`<path id="a0" d="M0 0${'h1'.repeat(999)}"/>${doubling.join('')}`), 'counting their copies'],
  [
    'too many rules',
    svg(`<style>${'a{}'.repeat(5000)}</style>${'<g/>'.repeat(5000)}`),
    '5000 style rules for 5002 elements',
  ],
])('%s is refused', (_name, content, cause) =>
  expect(read(content)).rejects.toThrow(new RegExp(`^a\\.svg: .*${cause}`)),
);

test.each([
  ['a mistyped size', SQUARE, 8000, '8000x8000 passes the limit of 4 megapixels'],
  ['fine dashes', '<path d="M0 0H100" stroke="red" stroke-dasharray="0.0001"/>', 100, 'limit of 50000 dashes'],
  ['many layers', nested('<g opacity=".9">', '</g>', 90, '<rect width="100" height="100"/>'), 1000, 'nest too deeply'],
  [
    'a filter that reaches far',
    '<filter id="f" width="9e3" height="9e3"><feGaussianBlur stdDeviation="9e4"/></filter><circle r="99" filter="url(#f)"/>',
    100,
    'too intricate',
  ],
  ['very many edges', `<path d="M0 0${'v100v-100'.repeat(20_000)}"/>`, 1000, 'too intricate'],
])('%s is refused when it is drawn', async (_name, content, size, cause) => {
  const drawing = await read(svg(content));
  expect(() => viewOf(drawing, size).nodes()).toThrow(new RegExp(`^a\\.svg: .*${cause}`));
});

test('a file with any value spoilt is drawn, or refused by name', () => {
  const spoilt = [
    '',
    '0',
    '-1',
    '1e308',
    '1e-308',
    '1e999',
    'NaN',
    '1e9',
    '50%',
    'none',
    '__proto__',
    'url(#a)',
    '#a',
    '0 0 0 0',
  ];
  const change = fc.tuple(fc.nat(), fc.constantFrom(...spoilt), fc.boolean());
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.values(SAMPLES)),
      fc.array(change, { minLength: 1, maxLength: 3 }),
      async (sample, changes) => {
        let text = sample;
        for (const [place, value, whole] of changes) {
          const found = [...text.matchAll(whole ? /(?<==")[^"]*/g : /(?<![\w#])\d[\d.]*/g)];
          const { index, 0: old } = found[place % found.length];
          text = text.slice(0, index) + value + text.slice(index + old.length);
        }
        try {
          expect(pixelsOf(await read(text), 24)).toHaveLength(24 * 24 * 3);
        } catch (error) {
          expect(`${error.name} ${error.message}`).toMatch(/^BlitkitError a\.svg: /);
        }
      },
    ),
    { seed: 16, numRuns: 150 * Number(process.env.BLITKIT_FUZZ ?? 1) },
  );
});
