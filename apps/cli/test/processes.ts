import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { afterAll, expect, onTestFinished } from 'vitest';

export const PATIENT = { timeout: 60_000, interval: 50 };
export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const MAIN = 'apps/cli/src/main.ts';

/** Gives a function that makes a folder with some files. All are removed after the file's tests. */
export function scratchFolders() {
  const scratch = mkdtempSync(join(tmpdir(), 'blitkit cli '));
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));
  return (files = {}) => {
    const folder = mkdtempSync(join(scratch, 'App '));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return folder;
  };
}

/** Collects what a child prints, and kills it when the test ends. */
export function follow(child) {
  let printed = '';
  const output = () => stripVTControlCharacters(printed);
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => {
      printed += chunk;
    });
  onTestFinished(() => void child.kill('SIGKILL'));
  const says = (text: string) => expect.poll(output, PATIENT).toContain(text);
  const ended = once(child, 'close').then(([code]) => ({ code, output: output() }));
  return { child, output, says, ended };
}

export const node = (args: string[], env = {}) =>
  follow(spawn(process.execPath, args, { cwd: ROOT, env: { ...process.env, ...env } }));

export const blitkit = (...args: string[]) => node(['--import', 'tsx', MAIN, ...args]);

/** Runs Node to its end, and gives what it printed without colours. */
export function nodeSync(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    encoding: 'utf8',
    timeout: 100_000,
  });
  return { status, stdout: stripVTControlCharacters(stdout), stderr: stripVTControlCharacters(stderr) };
}

export const blitkitSync = (...args: string[]) => nodeSync('--import', 'tsx', MAIN, ...args);
