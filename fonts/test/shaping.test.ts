import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseBdfFont, parseOutlineFont, placeGlyphs, textWidth, withFallback } from 'blitkit/driver';
import { PNG } from 'pngjs';
import { afterAll, describe, expect, test } from 'vitest';
import { hasPrograms } from '../../test/programs.ts';
import { Face } from '../src/outline/face.ts';
import { unpackFontFile } from '../src/sfnt/container.ts';
import { inter, noto, packageFile, utf8 } from './samples.ts';

const FILES = {
  arabic: noto('arabic'),
  hebrew: noto('hebrew'),
  thai: noto('thai'),
  devanagari: noto('devanagari'),
  latin: packageFile('inter-ui/web/Inter-Medium.woff2'),
  japanese: noto('jp', 'japanese', 'woff'),
};

const SHAPED = [
  ...['المضخة', 'مُحَرِّك', 'السلام', 'نمی‌توان', 'پیچ‌گوشتی'].map((word) => ['arabic', word, 'rtl']),
  ...['משאבה', 'שָׁלוֹם'].map((word) => ['hebrew', word, 'rtl']),
  ...['ปั๊มน้ำ', 'ที่ตั้งไว้', 'ผู้ใหญ่'].map((word) => ['thai', word, 'ltr']),
  ...['स्थिति', 'क्षमता', 'पूर्ण', 'फ़िल्टर', 'द्रव'].map((word) => ['devanagari', word, 'ltr']),
  ['latin', 'q\u0307\u0323', 'ltr'],
];
const PLAIN = [
  ['latin', 'Nhiệt', 'ltr'],
  ['latin', 'đầu'.normalize('NFD'), 'ltr'],
  ['japanese', '温度ポンプ', 'ltr'],
];

/** The inked pixels, from the corner of the box around them. */
function fromCorner(points) {
  const [left, top] = [0, 1].map((axis) => points.reduce((least, point) => Math.min(least, point[axis]), Infinity));
  return points.map(([x, y]) => [x - left, y - top]);
}

function inkOf(font, text) {
  const points = [];
  placeGlyphs(font, text, ({ left, top, width, coverage }, penX) =>
    coverage.forEach((ink, at) => {
      if (ink > 127) points.push([penX + left + (at % width), top + Math.floor(at / width)]);
    }),
  );
  return fromCorner(points);
}

/** The pixels of one picture with none of the other's within `reach`. */
function strays(points, others, reach) {
  const inked = new Set(others.map(([x, y]) => y * 4096 + x));
  const steps = Array.from({ length: 2 * reach + 1 }, (_, at) => at - reach).sort((a, b) => a * a - b * b);
  return points.filter(([x, y]) => !steps.some((dy) => steps.some((dx) => inked.has((y + dy) * 4096 + x + dx))));
}

describe.runIf(hasPrograms('the comparisons with HarfBuzz', 'hb-shape', 'hb-view'))("against HarfBuzz's tools", () => {
  const folder = mkdtempSync(join(tmpdir(), 'blitkit-shaping-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  for (const [name, bytes] of Object.entries(FILES)) writeFileSync(join(folder, name), unpackFontFile(bytes));
  const run = (program, script, text, ...flags) => {
    const codes = [...text].map((character) => character.codePointAt(0).toString(16));
    const common = [`--unicodes=${codes}`, '--language=und', '--remove-default-ignorables'];
    return execFileSync(program, [join(folder, script), ...common, ...flags]);
  };

  test.each(SHAPED)('%s %s has the glyphs and places that hb-shape gives', (script, text, direction) => {
    const expected = JSON.parse(run('hb-shape', script, text, '--output-format=json', '--no-glyph-names'));
    const shaped = Face.open(FILES[script], script, {}).shapeText(text, direction);
    expect(shaped.map(({ id, advance, x, y }) => [id, advance, x, y])).toEqual(
      expected.map(({ g, ax, dx, dy }) => [g, ax, dx, dy]),
    );
  });

  // Whole-pixel advances and grid fitting add up to three pixels along a word. A misplaced mark is off by ten or more.
  test.each([...SHAPED, ...PLAIN])('%s %s looks as in hb-view', (script, text) => {
    const { width, data } = PNG.sync.read(run('hb-view', script, text, '--font-size=80', '--output-format=png'));
    const theirs = [];
    for (let at = 0; at < data.length / 4; at++)
      if (data[4 * at] < 128) theirs.push([at % width, Math.floor(at / width)]);
    const [ours, expected] = [inkOf(parseOutlineFont(FILES[script], { size: 80 }), text), fromCorner(theirs)];
    expect(ours.length).toBeGreaterThan(500);
    expect([strays(ours, expected, 3).length, strays(expected, ours, 3).length]).toEqual([0, 0]);
  });
});

test.each([12, 13, 15, 18])('at %i px, Arabic letters join with no gap', (size) => {
  const columns = new Set(inkOf(parseOutlineFont(FILES.arabic, { size }), 'مستقيم').map(([x]) => x));
  expect(columns.size).toBe(Math.max(...columns) + 1);
});

test.each([12, 13, 15, 18, 20])('at %i px, Thai letters keep to one baseline and one height', (size) => {
  const font = parseOutlineFont(FILES.thai, { size });
  const rowsOf = (cluster) => {
    const [{ glyph }] = font.shape(cluster, 'ltr');
    const rows = [...glyph.coverage.keys()]
      .filter((at) => glyph.coverage[at] > 100)
      .map((at) => glyph.top + Math.floor(at / glyph.width));
    return { top: rows[0], foot: rows.at(-1) };
  };
  const feet = ['ก', 'ที่', 'ตั้', 'น้', 'ห', 'ว์', 'ดื่'].map((cluster) => rowsOf(cluster).foot);
  expect(new Set(feet)).toEqual(new Set([font.baseline - 1]));
  expect(new Set([...'กทหนวอข', 'ผู', 'ญ'].map((cluster) => rowsOf(cluster).top)).size).toBe(1);
});

test('a letter and its marks come from the first font that has them all', () => {
  const [subset, whole] = [inter(), FILES.latin].map((file) => parseOutlineFont(file, { size: 20 }));
  const font = withFallback(subset, whole);
  expect(inkOf(font, 'q\u0307')).toEqual(inkOf(whole, 'q\u0307'));
  expect(inkOf(font, 'q')).toEqual(inkOf(subset, 'q'));
  expect(inkOf(whole, 'q')).not.toEqual(inkOf(subset, 'q'));
});

test('a bitmap font joins Arabic through its presentation forms', () => {
  // Beh alone, first, in the middle and last, and lam with alef, each of its own width.
  const glyphs = [0x628, 0xfe91, 0xfe92, 0xfe90, 0xfefb].map(
    (code, at) => `STARTCHAR c\nENCODING ${code}\nDWIDTH ${at + 1} 0\nBITMAP\n80\nENDCHAR\n`,
  );
  const font = parseBdfFont(utf8(`STARTFONT 2.1\nFONTBOUNDINGBOX 1 1 0 0\n${glyphs.join('')}ENDFONT`));
  const advances = [];
  placeGlyphs(font, 'ببب', ({ advance }) => advances.push(advance));
  expect(advances).toEqual([4, 3, 2]);
  expect([textWidth(font, 'ب'), textWidth(font, 'لا')]).toEqual([1, 5]);
});
