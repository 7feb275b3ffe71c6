import { expect, test } from 'vitest';
import { soon } from './helpers.ts';

/** Play functions, recording, tags, pages of props, and naming an operation's component. */
export function authoringTests(gallery) {
  const status = () => gallery.page.locator('.play output').textContent();
  const done = () => gallery.page.locator('.steps [data-done=true] code').allTextContents();

  test('a play function runs by itself, and a step at a time', async () => {
    const { view } = gallery;
    await view.open('#/trial-pump--played');
    await soon(status).toBe('Passed');
    expect(await done()).toEqual([`tap "It's on"`, `tap "It's on"`, 'findByText "P1 slow 2"']);

    await view.button('Step').click();
    await soon(status).toBe('Paused');
    await soon(done).toEqual([]);
    await view.tab('Scene');
    await soon(view.scene).toContain('"P1 slow 0"');
    await view.button('Step').click();
    await soon(done).toHaveLength(1);
    await soon(view.scene).toContain('"P1 slow 1"');
    expect(await status()).toBe('Paused');
    await view.button('Run').click();
    await soon(status).toBe('Passed');

    await view.open('#/trial-pump--wrong');
    await soon(status).toBe('Failed');
    expect(await gallery.page.locator('.steps .error').textContent()).toContain('at tap "Stop": nothing has');
  });

  test('what is done on the panel is recorded as a play function', async () => {
    const { view, page } = gallery;
    await view.open('#/trial-pump--played');
    await view.button('Record').click();
    await soon(status).toContain('Recording');
    await view.add();
    await view.panel.press('ArrowDown');
    await view.panel.press('Enter');
    await view.button('Stop recording').click();
    // A busy machine makes a click a hold, and a late frame a pause.
    const code = async () =>
      (await page.locator('.recording').textContent())
        .replace(/hold\((.*), \d+\)/, 'tap($1)')
        .replace(/.*advance.*\n/g, '');
    await soon(code).toBe(
      [
        'play: async ({ screen }) => {',
        "  await screen.tap('It\\'s on');",
        "  await screen.press('ArrowDown');",
        '  await screen.press();',
        '},',
      ].join('\n'),
    );
  });

  test("a component's props are listed from its types and comments, as text", async () => {
    const { view, page } = gallery;
    const rows = () =>
      page
        .locator('.props tr')
        .evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent.trim())));
    await view.open('#/trial-pump--wrong');
    await view.tab('Props');
    expect(await page.locator('.props > p').textContent()).toContain('Pump Counts its starts.');
    expect(await rows()).toEqual([
      ['speed', "'slow' | 'fast'", 'How fast it runs. Default slow, at 5 °C.'],
      ['onStart', '(count: number) => void', ''],
      ['name required', 'string', 'What the <b>operator</b> calls it, such as P1.'],
      ['width', "Length | 'auto'", expect.any(String)],
    ]);
  });

  test("a story's tags can be edited, and their link cut", async () => {
    const { view, page } = gallery;
    await view.open('#/trial-tank--simulated');
    await view.tab('Scene');
    await view.tab('Tags');
    await soon(view.scene).toContain('"2.0 good"');
    await page.getByLabel('Level', { exact: true }).fill('3.5');
    await soon(view.scene).toContain('"3.5 good"');
    await page.getByLabel('Mode', { exact: true }).selectOption('Auto');
    await soon(view.scene).toContain('"Auto"');
    expect(await page.getByLabel('Volume', { exact: true }).textContent()).toBe('7');
    await page.getByLabel('Link connected').uncheck();
    await soon(view.scene).toContain('"3.5 stale"');
    await page.getByLabel('Link connected').check();
    await page.getByLabel('Level is bad').check();
    await soon(view.scene).toMatch(/" ?\S+ bad"/);
    await page.getByLabel('Level is bad').uncheck();
    await soon(view.scene).toContain('"3.5 good"');

    await view.open('#/trial-tank--cut');
    await soon(status).toBe('Passed');
    await view.open('#/trial-counter--plain');
    expect(await page.getByRole('tab', { name: 'Tags' }).count()).toBe(0);
  });

  test('pointing at an operation names its component', async () => {
    const { view, page } = gallery;
    await view.open('#/trial-counter--plain');
    await page.getByLabel('label', { exact: true }).fill('Starts');
    await soon(view.frame).toBe('Frame 1');
    await view.operationRows.last().hover();
    await soon(() => page.locator('.cause').allTextContents()).toEqual(['Label "Starts 0"']);
    await page.mouse.move(0, 0);
  });
}
