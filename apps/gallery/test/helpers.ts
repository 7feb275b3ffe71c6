import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseTrace, replayTrace, toRgba } from 'blitkit/driver';
import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { expect } from 'vitest';

const here = dirname(fileURLToPath(import.meta.url));
export const ROOT = join(here, '../../..');

export const soon = (read) => expect.poll(read, { timeout: 40_000, interval: 30 });

export function write(path: string, text: string | Uint8Array) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** A user's project, far from the checkout, whose own React and blitkit must not be used. */
export function makeProject() {
  const project = mkdtempSync(join(tmpdir(), 'blitkit stories-'));
  const stories = join(project, 'Stories (50%)');
  cpSync(join(here, 'fixtures'), stories, { recursive: true });
  for (const name of ['react', 'blitkit']) {
    const manifest = { name, version: '1.0.0', exports: { '.': './index.js', './*': './index.js' } };
    write(join(project, 'node_modules', name, 'package.json'), JSON.stringify(manifest));
    write(join(project, 'node_modules', name, 'index.js'), `throw new Error('a second ${name}');`);
  }
  return { project, stories };
}

export function blitkit(...args: string[]) {
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(
      process.execPath,
      ['--import', 'tsx', 'apps/cli/src/main.ts', ...args],
      { cwd: ROOT },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

/** The gallery as its user sees it. */
export function viewOf(page: Page) {
  const panel = page.getByRole('application', { name: 'Panel' });
  const tab = (name: string) => page.getByRole('tab', { name }).click();
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const save = async (name: string) => {
    const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
    return readFileSync(await download.path());
  };
  const view = {
    panel,
    tab,
    button,
    operationRows: page.getByRole('listbox', { name: 'Operations' }).getByRole('option'),
    operations: () => view.operationRows.allTextContents(),
    pixels: () => panel.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL()),
    frame: () => page.locator('.frame-header h2').textContent(),
    /** The scene tree's text. It needs the Scene tab. */
    scene: async () => (await page.getByRole('treeitem').allTextContents()).join('\n'),
    /** Goes to a story by its link, and waits until it has started or failed. */
    async open(link: string) {
      for (const [hash, shows] of [
        ['#/no-such-story', '.no-story'],
        [link, '[role=option], [role=alert]'],
      ])
        await page.evaluate(
          async ([hash, shows]) => {
            location.hash = hash;
            while (!document.querySelector(shows)) await new Promise((resolve) => setTimeout(resolve, 5));
          },
          [hash, shows],
        );
    },
    /** Saves the PNG and the trace, checks that the one replays to the other, and gives the trace's frames. */
    async replaySaved() {
      const png = PNG.sync.read(await save('Save a PNG'));
      const { frames, warnings, emulator } = await replayTrace(parseTrace(String(await save('Save a trace')), 'saved'));
      expect(warnings).toEqual([]);
      expect(png.data.equals(Buffer.from(toRgba(emulator.picture())))).toBe(true);
      return frames;
    },
    /** Presses the fixture's first button. */
    add: () => panel.click({ position: { x: 40, y: 30 } }),
  };
  return view;
}
