import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadFont } from 'blitkit/driver/node';
import { afterAll, expect, test } from 'vitest';
import { art, BDF, code, IMAGE, shapes, TEXT_INDEX } from './samples.ts';

const folder = mkdtempSync(join(tmpdir(), 'my fonts '));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test.each([
  ['a.pfi', 'a.pbm'],
  ['My Font v1.2.PFI', 'My Font v1.2.PBM'],
  ['b.pfi', 'B.PBM'],
  ['c.txt', 'c.pbm'],
])('%s finds %s', async (index, image) => {
  save(image, IMAGE);
  expect(art((await loadFont(save(index, TEXT_INDEX))).glyph(code('H')))).toEqual(['#.#', '###', '#.#']);
});

test('content counts for more than the extension', async () => {
  expect((await loadFont(save('bdf.TTF', BDF))).height).toBe(7);
  expect((await loadFont(pathToFileURL(save('otf.bdf', shapes('otf'))), { size: 20 })).height).toBe(20);
});

test('options reach an outline font', async () => {
  const font = await loadFont(save('s.ttf', shapes('ttf')), { size: 10, antialias: false, lineHeight: 14 });
  expect(font.height).toBe(14);
  expect(art(font.glyph(code('D'))).join('')).toMatch(/^[.#]+$/);
});

test.each([
  ['alone.pfi', TEXT_INDEX, 'alone.pbm: cannot be read: no such file'],
  ['image.pbm', IMAGE, "image.pbm: this is a font's image; give the .pfi"],
  ['notes.txt', 'hello', 'notes.txt: not a PFI, BDF, TTF, OTF, WOFF or WOFF2 font'],
  ['empty.BDF', '', 'empty.BDF: the file is empty'],
  ['page.woff2', '<html>', 'page.woff2: not a TTF, OTF, WOFF or WOFF2 font'],
  ['sizeless.otf', shapes('otf'), 'sizeless.otf: an outline font needs a size'],
])('%s is refused', async (name, content, message) => {
  await expect(loadFont(save(name, content))).rejects.toThrow(message);
});

test('a cut-off image is named', async () => {
  save('cut.pbm', IMAGE.slice(0, 12));
  await expect(loadFont(save('cut.pfi', TEXT_INDEX))).rejects.toThrow('cut.pbm: the file is cut off');
});

test('a file over the limit is refused', async () => {
  const path = save('huge.ttf', '');
  truncateSync(path, 65 * 2 ** 20);
  await expect(loadFont(path, { size: 12 })).rejects.toThrow('larger than the limit of 64 MB');
});
