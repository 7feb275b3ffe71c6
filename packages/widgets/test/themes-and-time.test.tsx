import { ManualClock } from 'blitkit/driver';
import {
  Button,
  createTheme,
  Frame,
  Label,
  LocaleProvider,
  Switch,
  ThemeProvider,
  themes,
  useAnimatedValue,
  useBlink,
  useInterval,
  useLocale,
  useNow,
  useTimeout,
} from 'blitkit/widgets';
import { colord, extend } from 'colord';
import a11y from 'colord/plugins/a11y';
import { describe, expect, test } from 'vitest';
import { crisp, Kept, samePixels, show } from './helpers.tsx';

extend([a11y]);

describe('themes', () => {
  const page = (on) => (
    <Frame title="Pump" gap={8} margin={8}>
      <Kept input={Switch} label="Run" initial={on} />
      <Button variant="primary">Start</Button>
    </Frame>
  );

  test.each(['light', 'retro'])(
    'switching to %s keeps the state, and gives the picture of a fresh start',
    async (theme) => {
      const screen = await show(page(false));
      await screen.tap('Run');
      await screen.act(() => screen.app.configure({ theme }));
      expect(samePixels(screen.picture(), (await show(page(true), { theme })).picture())).toBe(true);
    },
  );

  test('a ThemeProvider at the root looks like the option', async () => {
    const provided = await show(<ThemeProvider theme="light">{page(true)}</ThemeProvider>);
    expect(samePixels(provided.picture(), (await show(page(true), { theme: 'light' })).picture())).toBe(true);
  });

  test('in indexed format and a bitmap font, dark to light is palette writes within 1,100 bytes', async () => {
    const screen = await show(page(true), { theme: createTheme(crisp, {}), display: { format: 'indexed' } });
    const update = await screen.act(() =>
      screen.app.configure({ theme: createTheme(crisp, { colors: themes.light.colors }) }),
    );
    update.assertBudget(1100);
    expect(new Set(update.frames[0].operations.map(({ kind }) => kind))).toEqual(new Set(['lut']));
  });

  test.each(Object.keys(themes))('text in the %s theme has a contrast of 4.5 or more', (name) => {
    const { colors } = themes[name];
    const inks = ['text', 'textMuted', 'ok', 'warning', 'danger', 'info'];
    const pairs = [
      ...['background', 'surface', 'overlay', 'field'].flatMap((ground) => inks.map((ink) => [ink, ground])),
      ...['ok', 'warning', 'danger', 'info'].map((ground) => ['onStatus', ground]),
      ['text', 'control'],
      ['onAccent', 'accent'],
    ];
    expect(pairs.filter(([ink, ground]) => colord(colors[ink]).contrast(colors[ground]) < 4.5)).toEqual([]);
  });

  test('createTheme refuses what is not a role or a colour', () => {
    expect(() => createTheme('dark', { colors: { primary: '#000000' } })).toThrow('name cannot be "primary"');
    expect(() => createTheme('dark', { colors: { accent: 'blue' } })).toThrow(
      `the theme's accent colour cannot be "blue"`,
    );
  });
});

test('numbers follow the locale, in characters that a bitmap font has', async () => {
  const locales = {};
  const Probe = () => {
    const locale = useLocale();
    locales[locale.tag] = locale;
    return null;
  };
  await show(
    ['en', 'de', 'sv', 'ar-EG'].map((tag) => (
      <LocaleProvider key={tag} locale={tag}>
        <Probe />
      </LocaleProvider>
    )),
  );
  expect(Object.values(locales).map(({ formatNumber }) => formatNumber(-1234.5, 2, true))).toEqual([
    '-1,234.50',
    '-1.234,50',
    '-1 234,50',
    '-1,234.50',
  ]);
  expect(locales.en.formatNumber(-0.01, 1)).toBe('0.0');
  expect(['1,5', '1.500', '', '-', '1e3', '-0'].map(locales.de.parseNumber)).toEqual([
    1.5,
    undefined,
    undefined,
    undefined,
    undefined,
    0,
  ]);
});

describe('time', () => {
  test('timers run on the display clock across 2^31 ms, and stop when unmounted', async () => {
    const log = [];
    function Timers() {
      useInterval(() => log.push('tick'), 100);
      useTimeout(() => log.push('once'), 250);
      return <Label>{useNow(100) - 2 ** 31}</Label>;
    }
    const screen = await show(<Timers />, { theme: crisp, clock: new ManualClock(2 ** 31 - 150) });
    await screen.advance(300);
    expect([log, screen.texts()]).toEqual([['tick', 'tick', 'once', 'tick'], ['150']]);
    await screen.rerender(null);
    expect(screen.clock.pendingTimers).toBe(0);
  });

  test('an animated value eases to its target, and then the screen is idle', async () => {
    const Moving = ({ to }) => <Label>{Math.round(useAnimatedValue(to, 200))}</Label>;
    const screen = await show(<Moving to={0} />, { theme: crisp });
    await screen.rerender(<Moving to={100} />);
    await screen.advance(99);
    expect(screen.texts()).toEqual(['87']);
    await screen.advance(101);
    expect([screen.texts(), screen.clock.pendingTimers, (await screen.advance(2 ** 32)).bytes]).toEqual([
      ['100'],
      0,
      0,
    ]);
  });

  test('blinks keep in step, whenever they begin', async () => {
    const Blink = ({ active }) => <Label>{useBlink(active) ? 'on' : 'off'}</Label>;
    const pair = (active) => (
      <>
        <Blink active />
        <Blink active={active} />
      </>
    );
    const screen = await show(pair(false), { theme: crisp });
    await screen.advance(700);
    expect(screen.texts()).toEqual(['off', 'on']);
    await screen.rerender(pair(true));
    expect(screen.texts()).toEqual(['off', 'off']);
    await screen.advance(300);
    expect(screen.texts()).toEqual(['on', 'on']);
  });
});
