import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Emulator, S1d13781Gfx } from 'blitkit/driver';
import { expect, onTestFinished, test } from 'vitest';
import { memory } from '../src/memory.ts';
import { registers } from '../src/registers.ts';
import { tour } from '../src/tour.ts';

async function run(example, model = 's1d13781') {
  const emulator = new Emulator({ strict: true, model });
  const [lines, pictures] = [[], {}];
  const look = async (name) => {
    pictures[name] = emulator.picture().pixels;
  };
  await example(new S1d13781Gfx(emulator), { print: (line) => lines.push(line), look });
  const digests = Object.fromEntries(
    Object.entries(pictures).map(([name, pixels]) => [name, createHash('sha1').update(pixels).digest('hex')]),
  );
  return { lines, digests, pixel: (name, x, y) => pictures[name][y * 480 + x] };
}

test('the tour shows something new at each step, and the same without a blitter', async () => {
  const { lines, digests, pixel } = await run(tour);
  expect(lines).toEqual(expect.arrayContaining(['getPixel(0, 0) = 0x251E', 'faded out: true', 'faded in: true']));
  const { blink, 'pip-hidden': hidden, ...others } = digests;
  expect([blink, hidden]).toEqual([digests.text, digests.text]);
  expect(new Set(Object.values(others)).size).toBe(10);
  expect([pixel('pip', 400, 200), pixel('key-colour', 184, 96)]).toEqual([0xff00ff, pixel('text', 184, 96)]);
  expect((await run(tour, 's1d13l01')).digests).toEqual(digests);
});

test('the register example', async () => {
  const { lines, pixel } = await run(registers);
  expect(lines).toEqual([
    'product code 0x0050',
    'panel 480x272, pixel clock 9 MHz, 59.5 frames a second',
    'GPIO directions 0x0000',
    'REG[40h] is now 0x0008',
    'main layer 272x480 at 90 degrees',
  ]);
  expect(['rotated', 'panel-off', 'panel-on'].map((name) => pixel(name, 0, 271))).toEqual([0xffffff, 0, 0xffffff]);
});

test('the memory example', async () => {
  const { lines, pixel } = await run(memory);
  expect(lines).toEqual([
    'the word 0x1234 is stored as 0x34 0x12',
    'with a new high byte it reads 0xAB34',
    '132096 spare bytes tested, 0 wrong',
  ]);
  expect([pixel('written', 479, 0), pixel('written', 479, 271), pixel('mirrored', 479, 271)]).toEqual([
    0xff0084, 0, 0xff0084,
  ]);
});

test('an example runs as a program, and saves its pictures', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'blitkit-example-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const cwd = fileURLToPath(new URL('../../..', import.meta.url));
  await promisify(execFile)(process.execPath, ['--import', 'tsx', 'apps/examples/src/memory.ts', '--frames', folder], {
    cwd,
  });
  expect(await readdir(folder)).toEqual(['0-written.png', '1-mirrored.png']);
});
