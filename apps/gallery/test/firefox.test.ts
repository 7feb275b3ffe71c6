import { rmSync } from 'node:fs';
import { firefox } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { canRun, findProgram } from '../../../test/programs.ts';
import { serveGallery } from '../src/index.ts';
import { makeProject, soon, viewOf } from './helpers.ts';

const FIREFOX = findProgram('firefox-esr', 'firefox');

test.runIf(canRun("the gallery's tests in Firefox", !FIREFOX && 'Firefox'))(
  'in Firefox a story is drawn, takes a click and a key, and plays',
  async () => {
    const { project, stories } = makeProject();
    onTestFinished(() => rmSync(project, { recursive: true, force: true }));
    const server = await serveGallery([stories], { port: 0 });
    onTestFinished(() => server.close());
    // This channel drives an ordinary Firefox, over WebDriver BiDi.
    const browser = await firefox.launch({ channel: 'moz-firefox', executablePath: FIREFOX });
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.setDefaultTimeout(120_000);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    const view = viewOf(page);

    await page.goto(`${server.urls[0]}#/trial-counter--plain`);
    await view.operationRows.first().waitFor();
    const before = await view.pixels();
    await view.tab('Scene');
    await view.add();
    await soon(view.scene).toContain('"Count 1"');
    expect(await view.pixels()).not.toBe(before);
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    await soon(view.scene).toContain('"Count 2"');

    await view.open('#/trial-pump--played');
    await soon(() => page.locator('.play output').textContent()).toBe('Passed');
    expect(errors).toEqual([]);
  },
  300_000,
);
