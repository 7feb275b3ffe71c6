import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync, constants, deflateSync, gzipSync } from 'node:zlib';
import { parseOutlineFont } from 'blitkit/driver';
import { loadFont } from 'blitkit/driver/node';
import { create } from 'fontkit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Face } from '../src/outline/face.ts';
import { extent } from '../src/outline/outline.ts';
import * as browser from '../src/platform/browser.ts';
import { unpackFontFile } from '../src/sfnt/container.ts';
import { joinTables } from '../src/sfnt/tables.ts';
import { BDF, bytes, code, contentOf, fixture, inter, noto, packageFile, shapes } from './samples.ts';

const ZEROS = Buffer.alloc(8 * 2 ** 20);
const open = (file, options) => parseOutlineFont(file, { size: 20, source: 'f', ...options });
const uint32 = (...values) => Buffer.from(new Uint32Array(values).buffer).swap32();

function tablesOf(sfnt) {
  const file = Buffer.from(sfnt);
  const entries = Array.from({ length: file.readUInt16BE(4) }, (_, index) => 12 + 16 * index);
  return new Map(
    entries.map((at) => [
      file.toString('latin1', at, at + 4),
      file.subarray(file.readUInt32BE(at + 8)).subarray(0, file.readUInt32BE(at + 12)),
    ]),
  );
}

function collectionOf(...fonts) {
  const parts = fonts.map((font) => Buffer.from(joinTables(font)));
  let offset = 12 + 4 * parts.length;
  const offsets = parts.map((part) => {
    for (let at = 20; at < 12 + 16 * part.readUInt16BE(4); at += 16)
      part.writeUInt32BE(part.readUInt32BE(at) + offset, at);
    offset += part.length;
    return offset - part.length;
  });
  return Buffer.concat([bytes('ttcf'), uint32(0x10000, parts.length, ...offsets), ...parts]);
}

function saved(name, content) {
  const folder = mkdtempSync(join(tmpdir(), 'blitkit-fonts-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe('packed fonts', () => {
  const withLength = (parts) => {
    const file = Buffer.concat(parts);
    file.writeUInt32BE(file.length, 8);
    return file;
  };
  const header = (tag, size) => Buffer.concat([bytes(tag), uint32(0x10000, 0, 0x10000, 1000)], size);
  const woff = (declared, packed = deflateSync(ZEROS)) =>
    withLength([header('wOFF', 44), bytes('glyf'), uint32(64, packed.length, declared, 0), packed]);
  const woff2 = (declared) => {
    const packed = brotliCompressSync(ZEROS, { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } });
    const length = [21, 14, 7, 0].map((shift) => ((declared >> shift) & 127) | (shift ? 128 : 0));
    const file = withLength([header('wOF2', 48), Buffer.from([0, ...length]), packed]);
    file.writeUInt32BE(packed.length, 20);
    return file;
  };

  test.each([
    ['WOFF', woff],
    ['WOFF2', woff2],
  ])('a %s file unpacks to no more than it declares, and may declare only so much', (_, make) => {
    expect(() => open(make(100_000))).toThrow(/^f: the font is damaged.*larger than 100000 bytes/);
    expect(() => open(make(ZEROS.length))).toThrow('would unpack to 8388608, over the limit of 100 times');
    expect(() => open(make(200 * 2 ** 20))).toThrow('larger than the limit of 64 MB');
  });

  test("a browser's unpackers give no more than the size either", () => {
    const few = ZEROS.subarray(0, 100_000);
    expect(browser.inflate(deflateSync(few).subarray(2), 1000).length).toBe(1000);
    expect(browser.gunzip(gzipSync(few), 1000).length).toBe(1000);
    expect(() => browser.brotliDecompress(brotliCompressSync(few), 1000)).toThrow('more than 1000 bytes');
    expect(browser.brotliDecompress(brotliCompressSync(few), few.length).length).toBe(few.length);
  });

  test('a gzipped font is read, within the same bounds', async () => {
    const plain = contentOf(await loadFont(saved('a.bdf', BDF)));
    expect(contentOf(await loadFont(saved('a.bdf.gz', gzipSync(BDF))))).toEqual(plain);
    const packed = gzipSync(ZEROS);
    await expect(loadFont(saved('a.gz', packed))).rejects.toThrow('over the limit of 100 times');
    packed.writeUInt32LE(1000, packed.length - 4);
    await expect(loadFont(saved('a.gz', packed))).rejects.toThrow(/a\.gz: the gzip file cannot be unpacked/);
  });

  test.each([
    ['Inter', inter()],
    ['Noto Sans Thai', noto('thai')],
  ])("%s, unpacked from WOFF2, has the glyphs that fontkit's own reader finds", (_, file) => {
    const [ours, theirs] = [unpackFontFile(file), file].map((each) => create(Buffer.from(each)));
    const glyphsOf = (font) =>
      Array.from({ length: font.numGlyphs }, (_, id) => [
        font.getGlyph(id).path.toSVG(),
        font.getGlyph(id).advanceWidth,
      ]);
    expect(ours.numGlyphs).toBeGreaterThan(100);
    expect(glyphsOf(ours)).toEqual(glyphsOf(theirs));
  });
});

describe('faces and weights', () => {
  const [bold, regular] = [700, 400].map((weight) => tablesOf(unpackFontFile(inter(`latin-${weight}-normal.woff`))));
  const collection = collectionOf(bold, regular);
  const stem = (font) => font.glyph(code('l')).width;

  test('a collection gives its regular face, or the one named by its place or name', () => {
    const names = [undefined, 0, 1, 'Inter Bold', 'Inter-Bold'].map((face) => open(collection, { face }).name);
    expect(names.map((name) => name.includes('Bold'))).toEqual([false, true, false, true, true]);
    expect(() => open(collection, { face: 2 })).toThrow(/^f: it has no face 2; use 0 \("Inter Bold"\), 1 /);
  });

  test('a variable font is Regular unless it is given a weight, which is held to its range', () => {
    const file = packageFile('inter-ui/variable/InterVariable.woff2');
    const stems = [100, undefined, 400, 700, 900, 1000].map((weight) => stem(open(file, { size: 100, weight })));
    expect(stems[1]).toBe(stem(open(inter(), { size: 100 })));
    expect(stems.slice(1).map((each, at) => Math.sign(each - stems[at]))).toEqual([1, 0, 1, 1, 0]);
    expect(() => open(file, { weight: 'bold' })).toThrow('f: weight must be from 1 to 1000, not "bold"');
  });

  test('a variable font whose own default is Thin is Regular too', () => {
    // Its "l" is 2 wide at weight 100 and 12 at 400.
    const stems = [undefined, 100].map((weight) => stem(open(fixture('thin-by-default.ttf'), { size: 100, weight })));
    expect(stems).toEqual([12, 2]);
  });

  test.each(['EBDT', 'CBDT'])('a font with only an %s table is called bitmap-only', (tag) => {
    const tables = tablesOf(shapes('ttf'));
    tables.set(tag, tables.get('glyf')).delete('glyf');
    expect(() => open(joinTables(tables))).toThrow(/^f: it is a bitmap-only font/);
  });

  test('a PCF font is called what it is', async () => {
    await expect(loadFont(saved('a.pcf.gz', gzipSync('\x01fcp')))).rejects.toThrow('this is a PCF font');
  });
});

test('a symbol font whose "o" is lower than its "x" keeps its heights', () => {
  // Boxes: "H" and "x" are 0.7 em high, and "o" 0.5 em.
  const font = open(fixture('symbols.ttf'), { size: 48 });
  expect([...'Hxo'].map((each) => font.glyph(code(each)).height)).toEqual([34, 34, 24]);
});

test.each([
  ['Inter', inter(), '(8/f@[{ç+'],
  ['Noto Sans Thai', noto('thai'), 'กปฎ๛'],
  ['Noto Sans Hebrew', noto('hebrew'), 'לקש'],
])('grid fitting moves no edge of %s by more than a pixel', (_, file, characters) => {
  const face = Face.open(file, 'f', {});
  for (const size of [9, 12, 18, 36, 64]) {
    const font = open(file, { size });
    for (const character of characters) {
      const [low, high] = extent(face.design(code(character)).outline.flat(2), 1).map((ems) => ems * size);
      const { top, height } = font.glyph(code(character));
      const [bottomRow, topRow] = [font.baseline - top - height, font.baseline - top];
      expect(topRow, `${character} ${size}`).toBeLessThanOrEqual(Math.ceil(high + 1));
      expect(topRow, `${character} ${size}`).toBeGreaterThanOrEqual(Math.floor(high - 1));
      expect(bottomRow, `${character} ${size}`).toBeLessThanOrEqual(Math.ceil(low + 1));
      expect(bottomRow, `${character} ${size}`).toBeGreaterThanOrEqual(Math.floor(low - 1));
    }
  }
});
