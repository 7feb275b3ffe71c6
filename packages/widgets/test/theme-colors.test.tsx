import {
  Button,
  createHistory,
  createTheme,
  Gauge,
  Label,
  Lamp,
  LinearScale,
  Meter,
  ProgressBar,
  Row,
  Slider,
  Switch,
  Trend,
  themes,
  useTheme,
} from 'blitkit/widgets';
import { colord, extend } from 'colord';
import a11y from 'colord/plugins/a11y';
import { expect, test } from 'vitest';
import { show } from './helpers.tsx';

extend([a11y]);

const tintOf = (pixel) => {
  const channels = [pixel >> 16, (pixel >> 8) & 255, pixel & 255];
  return Math.max(...channels) - Math.min(...channels);
};

test('the grey theme has colour only where something is wrong', async () => {
  const limits = { alarmLow: 5, warningHigh: 70, alarmHigh: 85 };
  const history = createHistory();
  for (const time of [0, 1000]) history.add(time, { a: 40, b: 60 });
  const panel = (value) => (
    <>
      <Row>
        <Gauge value={value} limits={limits} size={90} />
        <Meter value={value} limits={limits} normal={[30, 60]} size={100} />
        <Trend history={history} series={[{ key: 'a' }, { key: 'b' }]} limits={limits} min={0} max={100} />
      </Row>
      <LinearScale value={value} limits={limits} normal={[30, 60]} setpoint={50} />
      <ProgressBar value={value} limits={limits} />
      <Row>
        <Lamp value />
        <Switch value />
        <Slider value={50} />
        <Button tone="primary">Start</Button>
        <Button tone="danger">Stop</Button>
      </Row>
    </>
  );
  const screen = await show(panel(50), { theme: 'grey' });
  const tint = () => Math.max(...[...new Set(screen.picture().pixels)].map(tintOf));
  // A smoothed edge can be two steps of RGB565 off grey.
  expect(tint()).toBeLessThanOrEqual(16);
  await screen.rerender(panel(90));
  expect(tint()).toBeGreaterThan(150);
});

async function colorsInRgb332(theme) {
  let colors;
  const Probe = () => {
    ({ colors } = useTheme());
    return <Label>Text</Label>;
  };
  const screen = await show(<Probe />, { theme, display: { format: 'rgb332' } });
  expect(screen.colorAt({ x: 400, y: 200 })).toBe(colors.background);
  return colors;
}

test.each(Object.keys(themes))('in rgb332 the %s theme can be read, and its states told apart', async (name) => {
  const colors = await colorsInRgb332(name);
  const pairs = [
    ...['background', 'overlay', 'field'].flatMap((ground) =>
      ['text', 'textMuted', 'warning', 'danger'].map((ink) => [ink, ground]),
    ),
    ['text', 'control'],
    ['onAccent', 'accent'],
    ['onStatus', 'danger'],
  ];
  expect(pairs.filter(([ink, ground]) => colord(colors[ink]).contrast(colors[ground]) < 3)).toEqual([]);
  for (const roles of [
    ['background', 'control', 'controlPressed', 'controlDisabled', 'accent'],
    ['ok', 'warning', 'danger', 'text'],
  ])
    expect(new Set(roles.map((role) => colors[role])).size).toBe(roles.length);
});

test("in rgb332 greys do not turn olive, in the dark theme or in one's own", async () => {
  const own = createTheme('dark', { colors: { background: '#303438', control: '#70787f' } });
  for (const theme of ['dark', own]) {
    const colors = await colorsInRgb332(theme);
    for (const role of ['background', 'surface', 'overlay', 'control', 'border', 'outline']) {
      const { g, b } = colord(colors[role]).toRgb();
      expect(b, role).toBeGreaterThanOrEqual(g - 12);
    }
  }
});
