import { render, type TestScreen } from 'blitkit/testing';
import { expect, onTestFinished, test } from 'vitest';
import PumpStation, { options } from '../src/app.tsx';
import { LANGUAGES } from '../src/language/languages.ts';
import { tags } from '../src/station/tags.ts';

async function open(props = {}, more = {}) {
  const screen = await render(<PumpStation {...props} />, { ...options, ...more });
  onTestFinished(() => screen.close());
  return screen;
}

async function push(screen: TestScreen, name: string) {
  await screen.turnTo(name);
  await screen.press();
}

async function logIn(screen: TestScreen, name = 'Log in') {
  await push(screen, name);
  await screen.type('2468\n');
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
  await screen.advance(200);
  expect(pump(screen, 1).text).toContain('Standby');
});

test('a lost link ends a hold on both sides, shows values as stale, and recovers', async () => {
  const errors = [];
  const screen = await open({}, { onError: (error) => errors.push(error.cause.code) });
  await screen.pointerDown(pump(screen, 1).getByRole('button'));
  await screen.advance(1000);
  expect(pump(screen, 1).text).toContain('Manual');
  await screen.act(() => tags.level.source.setConnected(false));
  await screen.advance(2000);
  expect(pump(screen, 1).getByRole('button')).toMatchObject({ pressed: false, disabled: true });
  expect(screen.getAllByText('stale')).toHaveLength(4);
  expect(screen.texts()).toContain('Controller link lost');
  await screen.pointerUp();
  expect(errors).toEqual(['notSent']);
  await screen.advance(10_000);
  await screen.tap('Settings');
  await logIn(screen);
  expect(screen.getByRole('spinbutton', { name: 'Start level' }).disabled).toBe(true);
  await push(screen, 'Cut the link');
  await screen.tap('Overview');
  expect(screen.queryByText('stale')).toBeUndefined();
  expect(pump(screen, 1).text).toContain('Standby');
});

test('alarms stay until they are acknowledged, the worst first, and are journalled', async () => {
  const screen = await open({ page: 'alarms', scenario: { storm: true, blockage: true } });
  const rows = () => screen.getAllByRole('row').map(({ text }) => text.replace(/ [\d:]{8}/, ''));
  await screen.advance(8000);
  expect(rows()).toEqual(['Pump 2 tripped New', 'High inflow New']);
  expect(screen.getByRole('alert').text).toMatch(/Pump 2 tripped.*\+1/);
  await screen.tap('Acknowledge');
  expect(screen.getByRole('alert').text).toContain('High inflow');
  await screen.tap('Acknowledge all');
  expect(rows()).toEqual(['Pump 2 tripped Active', 'High inflow Active']);
  expect(screen.queryByRole('alert')).toBeUndefined();
  await screen.tap('Settings');
  await push(screen, 'Block pump 2');
  await screen.advance(500);
  await screen.tap('Alarms');
  expect(rows()).toEqual(['High inflow Active']);
  await screen.tap('Journal');
  expect(rows()[0]).toBe('Pump 2 tripped Returned');
});

test('a setting needs the engineer, is refused out of range, and is written only when confirmed', async () => {
  const screen = await open({ page: 'settings' });
  expect(screen.getByRole('spinbutton', { name: 'Start level' }).disabled).toBe(true);
  await logIn(screen);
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
    await screen.advance(3000);
    expect(startLevel(screen)).toBe(level);
    expect(screen.queryByRole('dialog')).toBeUndefined();
  }
  for (const name of ['Alarms', 'Journal', 'Changes']) await screen.tap(name);
  expect(screen.getAllByRole('row')[0].text).toMatch(/^Start level: 2.40.*2.60 m.*Engineer$/);
});

test('a setting that is entered in feet is written in metres', async () => {
  const screen = await open({ page: 'settings' });
  await logIn(screen);
  for (const name of ['Units', 'US', 'Start level']) await push(screen, name);
  await screen.type('8.5\n');
  expect(screen.getByRole('dialog').text).toContain('from 7.9 ft to 8.5 ft');
  await screen.tap('Apply');
  await screen.advance(500);
  expect(tags.startLevel.value).toBe(2.5908);
});

test('a write that is not answered says so, and the banner works above the dialog', async () => {
  const screen = await open({ page: 'settings' });
  await logIn(screen);
  await screen.tap('Start level');
  await screen.type('2\n');
  await screen.tap('Apply');
  await screen.act(() => tags.level.source.setConnected(false));
  await screen.advance(2500);
  await screen.tap('Acknowledge');
  expect(screen.queryByText('Controller link lost')).toBeUndefined();
  expect(screen.getByRole('dialog').text).toContain('No answer: outcome unknown');
  expect(startLevel(screen)).toBe(2.4);
});

test('Trends keeps its span on leaving, but not its pause', async () => {
  const screen = await open({ page: 'trends' });
  const chosen = () => ['2 min', '15 min', '1 h', 'Pause'].filter((name) => screen.getByRole('button', { name }).value);
  for (const name of ['1 h', 'Pause']) await screen.tap(name);
  expect(chosen()).toEqual(['1 h', 'Pause']);
  for (const name of ['Overview', 'Trends']) await screen.tap(name);
  expect(chosen()).toEqual(['1 h']);
});

test('of the theme and language that it is run with and those of Settings, the later choice wins', async () => {
  const screen = await open({ page: 'settings' });
  const chosen = () =>
    screen
      .getAllByRole('combobox')
      .slice(0, 2)
      .map(({ text }) => text);
  const configure = (changes) => screen.act(() => screen.app.configure(changes));
  for (const name of ['Theme', 'Light']) await push(screen, name);
  await configure({ locale: 'de' });
  expect(chosen()).toEqual(['Deutsch', 'Hell']);
  for (const name of ['Sprache', 'English']) await push(screen, name);
  await configure({ theme: 'retro' });
  expect(chosen()).toEqual(['English', 'Retro']);
  await configure({ theme: 'dark', locale: 'en' });
  await configure({ locale: 'de' });
  expect(chosen()).toEqual(['Deutsch', 'Dunkel']);
});

test('the encoder alone changes the language and the theme', async () => {
  const screen = await open();
  const before = screen.colorAt({ x: 2, y: 100 });
  for (const name of ['Settings', 'Theme', 'Light', 'Language', 'Deutsch']) await push(screen, name);
  expect(screen.texts()).toEqual(expect.arrayContaining(['Alarmpegel', '2,40']));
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

const linesOf = (node) => (node.type === 'text' ? [node.text] : (node.children ?? []).flatMap(linesOf));

/** The pieces of words that are drawn, other than those between soft hyphens. */
function splitWords(screen: TestScreen) {
  const wordsOf = (texts) => texts.flatMap((text) => text.match(/\p{L}+/gu) ?? []);
  const whole = wordsOf(screen.texts().flatMap((text) => [text, text.replaceAll('\u00ad', '')]));
  return wordsOf(linesOf(screen.display.scene.main)).filter((word) => !whole.includes(word));
}

const NARROW = [{ panel: '320x240' }, { rotation: 90 }, { panel: '320x240', rotation: 90 }];

test.each(NARROW.flatMap((display) => ['dark', 'retro'].map((theme) => [theme, display])))(
  'no German word of the settings is split in %s on %j',
  async (theme, display) => {
    const screen = await open({ page: 'settings' }, { theme, display, locale: 'de' });
    for (const name of ['Anmelden', 'Einheiten', 'Verbindung trennen']) {
      await screen.turnTo(name);
      expect(linesOf(screen.display.scene.main).join()).toContain(name.split(' ')[0]);
      expect(splitWords(screen)).toEqual([]);
    }
  },
);

const EVERY_LOOK = ['dark', 'light', 'retro'].flatMap((theme) => ['en', 'de'].map((locale) => [theme, locale]));

test.each(EVERY_LOOK)('no text is cut and no glyph is missing in %s, %s', async (theme, locale) => {
  const t = LANGUAGES[locale].translate;
  const screen = await open({}, { theme, locale });
  const check = () => {
    screen.assertNoCutText();
    screen.assertNoMissingGlyphs();
  };
  const checkEveryPage = async () => {
    for (const page of ['Overview', 'Trends', 'Alarms', 'Journal', 'Changes', 'Settings']) {
      await screen.tap(t(page));
      check();
    }
  };
  await checkEveryPage();
  await logIn(screen, locale === 'de' ? 'Anmelden' : 'Log in');
  await push(screen, t('Stop level'));
  for (const keys of ['0.555\n', '\b\b\b\b\b9\n', '\b1.2\n']) {
    await screen.type(keys);
    check();
  }
  await screen.tap(t('Apply'));
  await screen.advance(500);
  check();
  await push(screen, t('Storm'));
  await push(screen, t('Block pump 2'));
  await screen.advance(10_000);
  await checkEveryPage();
  await push(screen, t('Cut the link'));
  await screen.advance(2000);
  await checkEveryPage();
});
