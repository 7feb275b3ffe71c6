import { render, type TestScreen } from 'blitkit/testing';
import { expect, onTestFinished, test } from 'vitest';
import PumpStation, { options } from '../src/app.tsx';
import { LANGUAGES } from '../src/language/languages.ts';

async function open(props = {}, more = {}) {
  const screen = await render(<PumpStation {...props} />, { ...options, ...more });
  onTestFinished(() => screen.close());
  return screen;
}

async function push(screen: TestScreen, name: string) {
  await screen.turnTo(name);
  await screen.press();
}

const pump = (screen: TestScreen, number: number) => screen.getByRole('group', { name: `Pump ${number}` });
const outflow = (screen: TestScreen) => Number(screen.getByRole('meter', { name: 'Outflow' }).value);
const startLevel = (screen: TestScreen) => screen.getByRole('spinbutton', { name: 'Start level' }).value;

test('a seed decides the whole run', async () => {
  const flows = [];
  for (const seed of [1, 1, 2]) flows.push(outflow(await open({ seed })));
  expect(flows[1]).toBe(flows[0]);
  expect(flows[2]).not.toBe(flows[0]);
});

test('a pump runs while its button is held, and no longer', async () => {
  const screen = await open();
  const alone = outflow(screen);
  await screen.pointerDown(pump(screen, 1).getByRole('button'));
  await screen.advance(3000);
  expect(pump(screen, 1).text).toContain('Manual');
  expect(outflow(screen)).toBeGreaterThan(alone + 30);
  await screen.pointerMove({ x: 5, y: 5 });
  expect(pump(screen, 1).text).toContain('Standby');
});

test('a lost link releases a held button, shows values as stale, and recovers', async () => {
  const screen = await open({ scenario: { cableCut: true } });
  await screen.pointerDown(pump(screen, 1).getByRole('button'));
  await screen.advance(2000);
  expect(pump(screen, 1).getByRole('button')).toMatchObject({ pressed: false, disabled: true });
  expect(screen.getAllByText('stale')).toHaveLength(4);
  expect(screen.getByRole('alert').text).toContain('Controller link lost');
  await screen.pointerUp();
  await screen.tap('Settings');
  expect(screen.getByRole('spinbutton', { name: 'Start level' }).disabled).toBe(true);
  await push(screen, 'Cut the link');
  await screen.tap('Overview');
  await screen.advance(500);
  expect(screen.queryByText('stale')).toBeUndefined();
  expect(pump(screen, 1).text).toContain('Standby');
});

test('alarms stay until they are acknowledged, the worst first', async () => {
  const screen = await open({ page: 'alarms', scenario: { storm: true, blockage: true } });
  const states = () => screen.getAllByRole('row').map(({ text }) => text.replace(/^\S+ /, ''));
  await screen.advance(8000);
  expect(states().slice(0, 2)).toEqual(['High inflow New', 'Pump 2 tripped New']);
  expect(screen.getByRole('alert').text).toMatch(/Pump 2 tripped.*\+1/);
  await screen.tap(screen.getByRole('alert'));
  expect(screen.getByRole('alert').text).toContain('High inflow');
  await screen.tap(screen.getAllByRole('row')[0]);
  expect(states().slice(0, 2)).toEqual(['High inflow Active', 'Pump 2 tripped Active']);
  expect(screen.queryByRole('alert')).toBeUndefined();
  await screen.tap('Settings');
  await push(screen, 'Block pump 2');
  await screen.advance(500);
  await screen.tap('Alarms');
  expect(states()[1]).toBe('Pump 2 tripped Cleared');
});

test('a setting is refused out of range, and written only when confirmed', async () => {
  const screen = await open({ page: 'settings' });
  await screen.tap('Start level');
  await screen.type('3.5\n');
  expect(screen.texts()).toContain('Maximum is 3 m');
  await screen.press('Escape');
  for (const [answer, level] of [
    ['Cancel', 2.4],
    ['Apply', 2.6],
  ] as const) {
    await screen.tap('Start level');
    await screen.type('2.6\n');
    expect(screen.getByRole('dialog').text).toContain('from 2.40 m to 2.60 m');
    await screen.tap(answer);
    expect(startLevel(screen)).toBe(2.4);
    await screen.advance(1000);
    expect(startLevel(screen)).toBe(level);
    expect(screen.queryByRole('dialog')).toBeUndefined();
  }
});

test('a write that is not answered says so, and the banner works above the dialog', async () => {
  const screen = await open({ page: 'settings', scenario: { cableCut: true } });
  await screen.tap('Start level');
  await screen.type('2\n');
  await screen.tap('Apply');
  await screen.advance(2000);
  await screen.tap('Acknowledge');
  expect(screen.queryByText('Controller link lost')).toBeUndefined();
  expect(screen.getByRole('dialog').text).toContain('The controller did not answer');
  expect(startLevel(screen)).toBe(2.4);
});

test('the encoder alone changes the language and the theme', async () => {
  const screen = await open();
  const before = screen.colorAt({ x: 2, y: 100 });
  for (const name of ['Settings', 'Theme', 'Light', 'Language', 'Deutsch']) await push(screen, name);
  expect(screen.texts()).toEqual(expect.arrayContaining(['Einschaltpegel', '2,40']));
  expect(screen.colorAt({ x: 2, y: 100 })).not.toBe(before);
});

test.each([
  ['overview', 500],
  ['trends', 200],
])('a poll costs little on the %s page', async (page, budget) => {
  const screen = await open({ page });
  await screen.advance(10_000);
  (await screen.advance(10_000)).assertBudget(20 * budget);
});

test.each([{ panel: '320x240' }, { panel: '800x480', format: 'indexed' }, { rotation: 90 }])(
  'fits %j',
  async (display) => {
    const screen = await open({ scenario: { blockage: true } }, { display });
    await screen.advance(500);
    for (const tab of screen.getAllByRole('tab')) {
      await screen.tap(tab);
      screen.assertNoCutText();
    }
  },
);

const EVERY_LOOK = ['dark', 'light', 'retro'].flatMap((theme) => ['en', 'de'].map((locale) => [theme, locale]));

test.each(EVERY_LOOK)('no text is cut and no glyph is missing in %s, %s', async (theme, locale) => {
  const { texts } = LANGUAGES[locale];
  const screen = await open({}, { theme, locale });
  const check = () => {
    screen.assertNoCutText();
    screen.assertNoMissingGlyphs();
  };
  const checkEveryPage = async () => {
    for (const page of [texts.overview, texts.trends, texts.alarms, texts.settings]) {
      await screen.tap(page);
      check();
    }
  };
  await checkEveryPage();
  await screen.tap(texts.stopLevel);
  for (const keys of ['0.555\n', '\b\b\b\b\b9\n', '\b1.2\n']) {
    await screen.type(keys);
    check();
  }
  await screen.tap(texts.apply);
  await screen.advance(500);
  check();
  await push(screen, texts.storm);
  await push(screen, texts.blockage);
  await screen.advance(10_000);
  await checkEveryPage();
  await push(screen, texts.cableCut);
  await screen.advance(2000);
  await checkEveryPage();
});
