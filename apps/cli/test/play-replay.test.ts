import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, expect, test } from 'vitest';
import { blitkitSync as blitkit } from './processes.ts';

const folder = mkdtempSync(join(tmpdir(), 'blitkit play '));
afterAll(() => rmSync(folder, { recursive: true }));

const inFolder = (name) => join(folder, name);

function saved(name, content) {
  writeFileSync(inFolder(name), typeof content === 'string' ? content : JSON.stringify(content));
  return inFolder(name);
}

const frame = (fill) => ({
  main: { background: '#000000', children: [{ type: 'rect', x: 0, y: 0, width: 90, height: 60, fill }] },
});
const SCENE = {
  display: { panel: '320x240', format: 'rgb888' },
  frames: [frame('#ff0000'), frame('#ff0000'), frame('#0000ff')],
};

test('play writes a trace and pictures, and replay finds the same figures and pictures in that trace', () => {
  const trace = inFolder('new/a.spi');
  const played = blitkit('play', saved('a.json', SCENE), '--trace', trace, '--frames', inFolder('played'), '--json');
  expect([played.status, played.stderr]).toEqual([0, '']);
  expect(readFileSync(trace, 'utf8')).toMatch(/^800608060001\n[^#]+# frame 0\n[^#]+# frame 1\n# frame 2\n[^#]+$/);
  expect(readdirSync(inFolder('played'))).toEqual(['0.png', '1.png', '2.png']);
  const picture = (name) => readFileSync(inFolder(name));
  expect([0, 1, 2].map((n) => PNG.sync.read(picture(`played/${n}.png`)).data.toString('hex', 0, 3))).toEqual([
    'ff0000',
    'ff0000',
    '0000ff',
  ]);

  const replayed = blitkit('replay', trace, '--frames', inFolder('replayed'), '--json');
  expect([replayed.status, replayed.stderr]).toEqual([0, '']);
  const { warnings, ...figures } = JSON.parse(replayed.stdout);
  expect(JSON.parse(played.stdout)).toMatchObject(figures);
  expect([warnings, figures.frames[1].bytes]).toEqual([[], 0]);
  for (const n of [0, 1, 2]) expect(picture(`replayed/${n}.png`).equals(picture(`played/${n}.png`))).toBe(true);
});

test("play prints each frame's cost and operations", () => {
  const { stdout } = blitkit('play', saved('b.json', SCENE), '--operations');
  expect(stdout).toMatch(
    /\nframe 1 +0 +0 +0\.00\nframe 2 +\d+ +\d+ +0\.0\d\n {2}fill +main 0,0 90x60 #0000ff\nlater, on average/,
  );
});

test('a bad last frame gives one message, and no output', () => {
  const path = saved('bad.json', { frames: [frame('#ff0000'), frame('#ff00')] });
  const { status, stdout, stderr } = blitkit('play', path, '--trace', inFolder('bad.spi'), '--frames', inFolder('bad'));
  expect([status, stdout, stderr.trim().split('\n').length]).toEqual([1, '', 1]);
  expect(stderr).toContain(`${path}: frame 1: main.children[0].fill`);
  expect([existsSync(inFolder('bad.spi')), existsSync(inFolder('bad'))]).toEqual([false, false]);
});

test('replay sums up doubtful traffic, says why there is no picture, and succeeds', () => {
  const path = saved('odd.spi', '# no start-up\n8000000001\n8000000102\n');
  const { status, stdout, stderr } = blitkit('replay', path, '--frames', inFolder('odd'));
  expect(status).toBe(0);
  expect(stdout).toMatch(/frame 0 +10 +2/);
  expect(stderr).toContain(
    `${path}:2: warning: memory at address 0x0 is accessed in power mode 0 (and 1 more like it)`,
  );
  expect(stderr).toContain('no picture for 1 of 1 frames');
});

test('a malformed trace names its line, and nothing is written', () => {
  const path = saved('cut.spi', '# frame 0\n800608040200\n# frame 1\n80060');
  const { status, stdout, stderr } = blitkit('replay', path, '--frames', inFolder('cut'));
  expect([status, stdout, existsSync(inFolder('cut'))]).toEqual([1, '', false]);
  expect(stderr).toContain(`${path}:4: the transaction has an odd number of hex digits`);
});
