import { readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { canRun } from '../../../test/programs.ts';
import { serveGallery } from '../src/index.ts';
import { OWN_STORIES } from '../src/own-stories.ts';
import { authoringTests } from './authoring.ts';
import { CHROMIUM, launchChromium } from './chromium.ts';
import { blitkit, makeProject, ROOT, soon, viewOf, write } from './helpers.ts';
import { pageFaultTests } from './page-faults.ts';

const PLAIN = '#/trial-counter--plain';

const hasChromium = canRun("the gallery's tests in Chromium", !CHROMIUM && 'Chromium');

describe.runIf(hasChromium)('the gallery in Chromium', () => {
  let project: string;
  let stories: string;
  let server: Awaited<ReturnType<typeof serveGallery>>;
  let browser: Browser;
  let page: Page;
  let view: ReturnType<typeof viewOf>;
  let errors: string[] = [];
  const gallery = {};

  async function newPage(url: string) {
    const opened = await browser.newPage({ viewport: { width: 1280, height: 720 }, hasTouch: true });
    opened.setDefaultTimeout(60_000);
    opened.on('console', (message) => message.type() === 'error' && errors.push(`${opened.url()}: ${message.text()}`));
    opened.on('pageerror', (error) => errors.push(`${opened.url()}: ${error.message}`));
    await opened.goto(url);
    await opened.locator('[role=option], [role=alert]').first().waitFor();
    return opened;
  }

  beforeAll(async () => {
    ({ project, stories } = makeProject());
    [server, browser] = await Promise.all([serveGallery([...OWN_STORIES, stories], { port: 0 }), launchChromium()]);
    page = await newPage(server.urls[0]);
    await page
      .locator('a.group', { hasText: /loading$/ })
      .first()
      .waitFor({ state: 'detached' });
    view = viewOf(page);
    Object.assign(gallery, { project, stories, page, view });
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    rmSync(project, { recursive: true, force: true });
  });

  test('the front page is the demo, on localhost, and fits a laptop', async () => {
    expect(server.urls).toEqual([expect.stringMatching(/^http:\/\/localhost:\d+\/$/)]);
    expect(await page.locator('h1').textContent()).toMatch(/^Pump station/);
    expect(await view.panel.boundingBox()).toMatchObject({ width: 480, height: 272 });
    const overflows = (element: Element) =>
      element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight;
    for (const selector of ['html', '.room']) expect(await page.locator(selector).evaluate(overflows)).toBe(false);
    expect(errors).toEqual([]);
  });

  test('every story opens with no error', async () => {
    const search = page.getByRole('searchbox');
    await search.fill('/');
    const links = await page
      .locator('a.story')
      .evaluateAll((all) => all.map((link) => link.getAttribute('href') ?? ''));
    expect(await page.locator('a.broken').allTextContents()).toEqual([]);
    await search.fill('');
    expect(links.length).toBeGreaterThan(60);
    const shownProblems = await page.evaluate(
      async (links) => {
        const problems: string[] = [];
        for (const link of links) {
          location.hash = link;
          while (!document.querySelector(`body:has([aria-current][href="${link}"]) [aria-busy=false]`))
            await new Promise((resolve) => setTimeout(resolve, 5));
          for (const { textContent } of document.querySelectorAll('[role=alert], .notices'))
            problems.push(`${link}: ${textContent}`);
        }
        return problems;
      },
      [...links.filter((link) => !link.startsWith('#/trial')), '#/trial-counter--failing'],
    );
    // The last one fails on purpose, to show that a failure would be seen.
    expect(shownProblems).toEqual([expect.stringMatching(/^#\/trial-counter--failing: .*went wrong/)]);
    expect(errors).toEqual([]);
  }, 300_000);

  describe("a user's story", () => {
    beforeEach(async () => {
      errors = [];
      await view.open(PLAIN);
    });

    test('pressing a button changes the pixels and the operations, and earlier frames can be looked at', async () => {
      const first = { pixels: await view.pixels(), operations: await view.operations() };
      await view.add();
      await soon(view.frame).toBe('Frame 2');
      expect(await view.pixels()).not.toBe(first.pixels);
      expect(await view.operations()).not.toEqual(first.operations);

      const latest = await view.pixels();
      await view.button('Previous frame').click();
      await view.button('Previous frame').click();
      expect({ pixels: await view.pixels(), operations: await view.operations() }).toEqual(first);
      await view.button('Go live').click();
      await soon(view.pixels).toBe(latest);
      expect(errors).toEqual([]);
    });

    test('touch, keys and the wheel reach it, and Tab leaves the panel', async () => {
      await view.tab('Scene');
      await view.panel.tap({ position: { x: 40, y: 30 } });
      await soon(view.scene).toContain('"Count 1"');
      for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
      await soon(view.scene).toContain('"Count 2"');
      await view.panel.hover();
      await page.mouse.wheel(0, 100);
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
      await page.keyboard.press('Enter');
      await soon(view.scene).toContain('"Count 0"');
      await page.keyboard.press('Tab');
      expect(await page.locator(':focus').textContent()).toBe('Controls');
    });

    test('edited args show at once, keep its state, and go into the link', async () => {
      await view.tab('Scene');
      await page.getByLabel('step', { exact: true }).fill('5');
      await view.add();
      await soon(view.scene).toContain('"Count 5"');
      const before = await view.pixels();
      await page.getByLabel('label', { exact: true }).fill('Starts');
      await page.getByLabel('color', { exact: true }).selectOption('ok');
      await page.getByLabel('tags', { exact: true }).fill('["x", "y"]');
      await page.getByLabel('tags', { exact: true }).fill('["x", ');
      await soon(view.scene).toMatch(/"Starts 5".*"Caption x\+y"/s);
      expect(await view.pixels()).not.toBe(before);

      await soon(() => page.url()).toContain('tags');
      await view.open(new URL(page.url()).hash);
      await view.tab('Scene');
      await soon(view.scene).toContain('"Starts 0"');
      await view.button('Reset label').click();
      await soon(view.scene).toContain('"Count 0"');
    });

    test('a link with nonsense in it still shows the story', async () => {
      await view.open(`${PLAIN}?panel=1x1&zoom=-1&args=${encodeURIComponent('{"label":7,"color":"x","other":1}')}`);
      await view.tab('Scene');
      expect(await view.scene()).toContain('"Count 0"');
      expect(await view.panel.boundingBox()).toMatchObject({ width: 480 });
    });

    test('panel, format, rotation, theme and zoom can be switched', async () => {
      const choose = (name: string, value: string) => page.getByRole('combobox', { name }).selectOption(value);
      const register = (name: string) => page.locator('.registers tr', { hasText: name }).textContent();
      const dark = await view.pixels();
      await choose('Theme', 'light');
      await soon(view.pixels).not.toBe(dark);
      await view.tab('Registers');
      await choose('Format', 'rgb888');
      await soon(() => register('MAIN_MODE')).toContain('rgb888, 0°');
      await choose('Panel', '800x480');
      await soon(() => register('PANEL_WIDTH')).toContain('800 px');
      expect(await register('MAIN_MODE')).toContain('lut8');
      await choose('Panel', '320x240');
      await choose('Rotation', '90');
      await choose('Zoom', '2');
      await soon(() => register('MAIN_MODE')).toContain('rgb888, 90°');
      expect(await view.panel.boundingBox()).toMatchObject({ width: 480, height: 640 });
      await view.tab('Scene');
      await view.panel.click({ position: { x: 220, y: 40 } });
      await soon(view.scene).toContain('"Count 1"');
    });

    test('the inspector outlines operations, prices frames and maps memory', async () => {
      const outline = () =>
        page
          .locator('.outlines .area')
          .evaluateAll((areas) =>
            areas.map((area) => ['x', 'y', 'width', 'height'].map((name) => area.getAttribute(name)).join(' ')),
          );
      const row = view.operationRows.filter({ hasText: /^fill\s*main (?!0,0)/ }).first();
      const [, ...area] = /main (\d+),(\d+) (\d+)x(\d+)/.exec((await row.textContent()) ?? '') ?? [];
      await row.hover();
      await soon(outline).toEqual([area.join(' ')]);
      await page.mouse.move(0, 0);
      await soon(outline).toEqual([]);
      await page.getByRole('listbox', { name: 'Operations' }).press('Home');
      await soon(outline).toHaveLength(1);

      await page.getByLabel('Bus').selectOption('1');
      const [bytes, , time] = await page.locator('tr.sent td').allTextContents();
      expect(time).toBe(`${((Number(bytes.replace(',', '')) * 8) / 1000).toFixed(1)} ms`);
      expect(await page.locator('tr.repaint td').allTextContents()).toEqual(['262,208', '272', '2,098 ms']);
      const repaintTime = async (bus: string) => {
        await page.getByLabel('Bus').selectOption(bus);
        return page.locator('tr.repaint td').last().textContent();
      };
      // 262,208 bytes at 0.4 µs and 272 transactions at 25 µs; at 115,200 baud, with two more bytes a transaction.
      expect(await repaintTime('pi')).toBe('112 ms');
      expect(await repaintTime('dueProgramming')).toBe('22,808 ms');
      await view.tab('Memory');
      expect(await page.getByRole('row', { name: 'Main layer' }).textContent()).toContain('261,120 B');
    });

    test('the saved trace replays to the saved PNG, at the cost shown', async () => {
      await view.add();
      await soon(view.frame).toBe('Frame 2');
      const frames = await view.replaySaved();
      expect(frames).toHaveLength(3);
      const [bytes, transactions] = await page.locator('tr.sent td').allTextContents();
      expect(frames[2]).toEqual({
        index: 2,
        bytes: Number(bytes.replace(',', '')),
        transactions: Number(transactions),
      });
    });

    test('a PIP effect plays with no new frame, and a still story leaves no timer running', async () => {
      await view.open('#/trial-counter--blinking');
      const before = await view.pixels();
      await soon(view.pixels).not.toBe(before);
      expect(await view.frame()).toBe('Frame 0');

      await view.open(PLAIN);
      const timersStarted = () =>
        page.evaluate(async () => {
          const { setTimeout, requestAnimationFrame } = window;
          let count = 0;
          const counted =
            (start) =>
            (...args) =>
              ++count && start(...args);
          Object.assign(window, {
            setTimeout: counted(setTimeout),
            requestAnimationFrame: counted(requestAnimationFrame),
          });
          await new Promise((resolve) => setTimeout(resolve, 400));
          Object.assign(window, { setTimeout, requestAnimationFrame });
          return count;
        });
      // The report of its first frame may still be under way. Once it is quiet, it must stay so.
      await soon(timersStarted).toBe(0);
      expect(await timersStarted()).toBe(0);
    });

    test('an error shows in place, as text, until the args are mended', async () => {
      const fails = page.getByLabel('fails', { exact: true });
      await fails.check();
      expect(await page.getByRole('alert').textContent()).toContain(
        '<img src=x onerror="window.injected=1"> went wrong',
      );
      await fails.uncheck();
      await view.panel.waitFor();

      await view.open('#/trial-counter--failing');
      expect(await page.getByRole('alert').textContent()).toContain('Counter');
      await fails.uncheck();
      await view.operationRows.first().waitFor();

      await view.open('#/trial-counter--markup');
      await view.tab('Scene');
      await view.tab('Source');
      expect(await page.locator('h1').textContent()).toContain('<b id="injected">Bold</b>');
      expect(await page.locator('code.own').allTextContents()).toEqual([expect.stringMatching(/^export const Markup/)]);
      expect(await page.evaluate(() => 'injected' in window)).toBe(false);
      expect(errors).toEqual([]);
    });

    test('only the last hundred frames are kept', async () => {
      await view.panel.press('ArrowDown');
      await view.panel.evaluate(async (panel) => {
        for (let presses = 0; presses < 60; presses++)
          for (const type of ['keydown', 'keyup']) {
            panel.dispatchEvent(new KeyboardEvent(type, { key: 'Enter', code: 'Enter' }));
            await new Promise((resolve) => setTimeout(resolve));
          }
      });
      await soon(view.frame).toBe('Frame 121');
      await page.getByRole('slider', { name: 'Recent frames' }).press('Home');
      expect(await view.frame()).toBe('Frame 22');
      await view.button('Restart').click();
      await soon(view.frame).toBe('Frame 0');
    });

    test('search finds it by keyboard', async () => {
      await page.keyboard.press('/');
      await page.keyboard.type('counter blink');
      expect(await page.locator('a.story').allTextContents()).toEqual(['Blinking']);
      await page.keyboard.press('Enter');
      await soon(() => page.title()).toBe('Blinking · Counter · blitkit gallery');
      await page.getByRole('searchbox').fill('');
    });

    test('saved, new, broken and removed files are followed without loading the page again', async () => {
      await page.evaluate(() => Object.assign(window, { samePage: true }));
      await view.tab('Scene');
      write(join(stories, 'caption.ts'), "export const caption = 'Saved';");
      await soon(view.scene).toContain('"Saved a"');

      const path = join(stories, 'more/new.stories.tsx');
      const story = (body: string) =>
        `import { Label } from 'blitkit/widgets';\nexport default { title: 'Trial/New' };\nexport const One = { render: () => ${body} };`;
      const shows = async (text: string) => {
        await view.operationRows.first().waitFor();
        await view.tab('Scene');
        await soon(view.scene).toContain(text);
      };
      write(path, story('<Label>One</Lable>'));
      await page.getByRole('link', { name: 'New error' }).waitFor();
      await view.add();
      await soon(view.scene).toContain('"Count 1"');
      await page.getByRole('link', { name: 'New error' }).click();
      expect(await page.getByRole('alert').textContent()).toMatch(/new\.stories\.tsx:3.*Lable/s);

      write(path, story('<Label>Mended</Label>'));
      await shows('"Mended"');
      write(path, story('<Label>'));
      await page.getByRole('alert').waitFor();
      write(path, story('<Label>Again</Label>'));
      await shows('"Again"');
      rmSync(path);
      await page.getByText('No such story').waitFor();
      expect(await page.evaluate(() => 'samePage' in window)).toBe(true);
    });
  });

  authoringTests(gallery);
  pageFaultTests(gallery);

  test('the server gives out what the stories import, and no other file', async () => {
    const status = async (path: string) => (await fetch(new URL(`/@fs${path}`, server.urls[0]))).status;
    const unused = [join(stories, 'notes.txt'), join(project, 'notes.txt')];
    for (const path of unused) write(path, 'private');
    expect(await status(join(stories, 'caption.ts'))).toBe(200);
    for (const path of [...unused, `${unused[0]}?raw`, join(ROOT, 'tsconfig.json')])
      expect(await status(path)).toBe(403);
  });

  test('a static build works from a sub-path', async () => {
    errors = [];
    const out = join(project, 'site');
    expect(await blitkit('gallery', stories, '--build', out)).toMatchObject({ code: 0, stderr: '' });
    const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
    const host = createServer(({ url = '' }, response) => {
      try {
        const path = join(project, url.replace(/\/$/, '/index.html'));
        const data = readFileSync(path);
        response.writeHead(200, { 'Content-Type': types[extname(path)] ?? 'application/octet-stream' }).end(data);
      } catch {
        response.writeHead(404).end();
      }
    });
    await new Promise<void>((resolve) => host.listen(0, '127.0.0.1', resolve));
    try {
      const built = viewOf(await newPage(`http://127.0.0.1:${(host.address() as AddressInfo).port}/site/${PLAIN}`));
      const before = await built.pixels();
      await built.add();
      await soon(built.frame).toBe('Frame 2');
      expect(await built.pixels()).not.toBe(before);
      expect(errors).toEqual([]);
    } finally {
      host.close();
    }
  });

  test("the page stays whole when blitkit's own source is saved, which runs its main module again", async () => {
    errors = [];
    await page.evaluate("import('/main.tsx?again').then(({ showGallery }) => showGallery([]))");
    await page.getByText('No stories yet').waitFor();
    write(join(stories, 'caption.ts'), `${readFileSync(join(stories, 'caption.ts'))}\n`);
    await page.locator('a.group').first().waitFor();
    expect(errors).toEqual([]);
  });

  // Last, since the others need the server.
  test('the page says when its server has stopped', async () => {
    const notice = page.getByText('The server has stopped');
    expect(await notice.count()).toBe(0);
    await server.close();
    await notice.waitFor();
  });
});
