import { rmSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { canRun, findProgram } from '../../../test/programs.ts';
import { serveGallery } from '../src/index.ts';
import { makeProject, soon } from './helpers.ts';

const FIREFOX = findProgram('firefox-esr', 'firefox');

test.runIf(canRun("the gallery's tests in Firefox", !FIREFOX && 'Firefox'))(
  'in Firefox a story is drawn, takes a click and a key, and plays',
  async () => {
    const { project, stories } = makeProject();
    onTestFinished(() => rmSync(project, { recursive: true, force: true }));
    const server = await serveGallery([stories], { port: 0 });
    onTestFinished(() => server.close());
    // Playwright needs its own build of Firefox, and Puppeteer drives an ordinary one.
    const browser = await puppeteer.launch({ browser: 'firefox', executablePath: FIREFOX, timeout: 120_000 });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.setViewport({ width: 1280, height: 720 });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    const text = (selector) => () => page.$$eval(selector, (all) => all.map((each) => each.textContent).join('\n'));
    const pixels = () => page.$eval('#panel canvas', (canvas) => canvas.toDataURL());

    await page.goto(`${server.urls[0]}#/trial-counter--plain`);
    await page.waitForSelector('[role=option]');
    const before = await pixels();
    await page.click('[role=tab]::-p-text(Scene)');
    await page.click('#panel', { offset: { x: 40, y: 30 } });
    await soon(text('[role=treeitem]')).toContain('"Count 1"');
    expect(await pixels()).not.toBe(before);
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    await soon(text('[role=treeitem]')).toContain('"Count 2"');

    await page.evaluate(() => location.assign('#/trial-pump--played'));
    await soon(text('.play output')).toBe('Passed');
    expect(errors).toEqual([]);
  },
  300_000,
);
