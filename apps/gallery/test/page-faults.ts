import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { soon, write } from './helpers.ts';

const PLAIN = '#/trial-counter--plain';
const story = (title, before = '', text = "'Shown'") =>
  `import { Label } from 'blitkit/widgets';\n${before}\nexport default { title: ${title} };\nexport const One = { render: () => <Label>{${text}}</Label> };`;

/** Ways in which the page could mislead or strand its user. */
export function pageFaultTests(gallery) {
  async function shows(text) {
    await gallery.view.operationRows.first().waitFor();
    await gallery.view.tab('Scene');
    await soon(gallery.view.scene).toContain(text);
  }
  const link = (name) => gallery.page.getByRole('link', { name });

  test('Enter pushes after the wheel alone', async () => {
    const { view, page } = gallery;
    await view.open(PLAIN);
    await view.tab('Scene');
    await view.panel.hover();
    await page.mouse.wheel(0, 100);
    await soon(view.frame).toBe('Frame 1');
    await page.keyboard.press('Enter');
    await soon(view.scene).toContain('"Count 1"');
  });

  test('a change or a touch ends a hold, and the touch presses nothing', async () => {
    const { view, page } = gallery;
    const badge = () => page.locator('.frame-header .badge').textContent();
    await view.open(PLAIN);
    await view.tab('Scene');
    for (const act of [
      () => view.add(),
      () => view.panel.press('Enter'),
      () => page.getByRole('combobox', { name: 'Theme' }).selectOption('light'),
      () => page.getByLabel('label', { exact: true }).fill('Starts'),
    ]) {
      await view.button('Hold').click();
      expect(await badge()).toBe('Held');
      await act();
      await soon(badge).toBe('Live');
    }
    await soon(view.scene).toContain('"Starts 0"');
  });

  test("a held frame's trace ends at that frame", async () => {
    const { view } = gallery;
    await view.open(PLAIN);
    await view.add();
    await soon(view.frame).toBe('Frame 2');
    await view.button('Previous frame').click();
    expect(await view.replaySaved()).toHaveLength(2);
  });

  test('the trace of a toast that has faded in replays to its picture', async () => {
    const { view, page } = gallery;
    await view.open('#/overlay-toast--until-tapped');
    // The fade is over once the picture has stood still over many of the page's frames.
    await view.panel.locator('canvas').evaluate(async (canvas) => {
      for (let last = '', still = 0; still < 30; ) {
        await new Promise((resolve) => requestAnimationFrame(resolve));
        const now = canvas.toDataURL();
        [still, last] = [now === last ? still + 1 : 0, now];
      }
    });
    expect(await page.locator('h1').textContent()).toContain('Until tapped');
    await view.replaySaved();
  });

  test('Reset by keyboard leaves the focus in its control', async () => {
    const { view, page } = gallery;
    await view.open(PLAIN);
    await page.getByLabel('label', { exact: true }).fill('Starts');
    await view.button('Reset label').press('Enter');
    await soon(() => page.locator(':focus').inputValue()).toBe('Count');
  });

  test.each([
    ['select', 'Select'],
    ['box', 'Box'],
    ['trend', 'Trend'],
  ])('searching for %s opens that component', async (query, name) => {
    const { page } = gallery;
    await page.getByRole('searchbox').fill(query);
    await page.keyboard.press('Enter');
    await soon(() => page.title()).toContain(` · ${name} · `);
    await page.getByRole('searchbox').fill('');
  });

  test('an open story whose title is broken shows the compile error', async () => {
    const path = join(gallery.stories, 'quoted.stories.tsx');
    write(path, story("'Trial/Quoted'"));
    await link('Quoted 1').click();
    await shows('"Shown"');
    write(path, story("'Trial/Other"));
    expect(await gallery.page.getByRole('alert').textContent()).toMatch(/quoted\.stories\.tsx:3/);
    rmSync(path);
    await gallery.page.getByText('No such story').waitFor();
  });

  test('a story recovers when a file that it names is added', async () => {
    const path = join(gallery.stories, 'late.stories.tsx');
    const load =
      "const reply = await fetch(new URL('./late.png', import.meta.url));\nif (!reply.ok) throw new Error('no picture');";
    write(path, story("'Trial/Late'", load));
    await link('Late error').click();
    expect(await gallery.page.getByRole('alert').textContent()).toContain('no picture');
    write(
      join(gallery.stories, 'late.png'),
      readFileSync(new URL('../../../docs/pictures/thermostat.png', import.meta.url)),
    );
    await shows('"Shown"');
    rmSync(path);
    await gallery.page.getByText('No such story').waitFor();
  });

  test('a file that never loads is named, and a linked folder is followed meanwhile', async () => {
    const stuck = join(gallery.stories, 'stuck.stories.tsx');
    const linked = join(gallery.project, 'library 100%25', 'linked.stories.tsx');
    write(linked, story("'Trial/Linked'"));
    symlinkSync(join(linked, '..'), join(gallery.stories, 'library'));
    symlinkSync(gallery.stories, join(linked, '../back'));
    write(stuck, story("'Trial/Stuck'", 'await new Promise(() => {});'));
    await link('Linked 1').click();
    await shows('"Shown"');
    await link('Stuck loading').click();
    await gallery.page.getByText('stuck.stories.tsx is still loading').waitFor();
    rmSync(stuck);
    await link('Linked 1').click();
    await shows('"Shown"');
    write(linked, story("'Trial/Linked'", '', "'Saved'"));
    await soon(gallery.view.scene).toContain('"Saved"');
    rmSync(join(gallery.stories, 'library'));
    await gallery.page.getByText('No such story').waitFor();
  });
}
