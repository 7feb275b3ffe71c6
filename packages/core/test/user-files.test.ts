import { mkdtemp, readdir, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decodeText } from '@blitkit/core';
import { readUserFile, writePng, writeUserFile } from 'blitkit/driver/node';
import { PNG } from 'pngjs';
import { afterEach, beforeEach, expect, test } from 'vitest';

let folder = '';
beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'blitkit files '));
});
afterEach(() => rm(folder, { recursive: true }));

test('a failed read names the file and the cause', async () => {
  const big = join(folder, 'big');
  await writeFile(big, Buffer.alloc(2 ** 20 + 1));
  await expect(readUserFile(big, 1)).rejects.toThrow(`${big}: cannot be read: it is larger than the limit of 1 MB`);
  await expect(readUserFile(join(folder, 'none'), 1)).rejects.toThrow('no such file');
  await expect(readUserFile(folder, 1)).rejects.toThrow('it is a folder');
});

test('a write makes its folder, follows a link, and leaves nothing else behind', async () => {
  const [file, link] = [join(folder, 'new', 'a.txt'), join(folder, 'link')];
  await writeUserFile(file, 'one');
  await symlink(file, link);
  await writeUserFile(link, 'two');
  await expect(writeUserFile(join(file, 'below'), '')).rejects.toThrow('not a folder');
  expect([await readFile(file, 'utf8'), await readdir(join(folder, 'new'))]).toEqual(['two', ['a.txt']]);
});

test('a picture is saved as 8-bit RGB', async () => {
  await writePng(join(folder, 'a.png'), { width: 2, height: 1, pixels: Uint32Array.of(0x123456, 0xff0000) });
  const { data, colorType, depth } = PNG.sync.read(await readFile(join(folder, 'a.png')));
  expect([data.toString('hex'), colorType, depth]).toEqual(['123456ffff0000ff', 2, 8]);
});

test('text is UTF-8, or UTF-16 with a mark', () => {
  const utf16 = Buffer.from('\ufeff°C', 'utf16le');
  expect([Buffer.from('\ufeff°C'), utf16, Buffer.from(utf16).swap16()].map((bytes) => decodeText(bytes))).toEqual([
    '°C',
    '°C',
    '°C',
  ]);
});
