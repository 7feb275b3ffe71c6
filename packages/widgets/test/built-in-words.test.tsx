import { french, german, russian } from 'blitkit/locales';
import { defineTags } from 'blitkit/plant';
import {
  BackButton,
  Button,
  Chart,
  createHistory,
  createLog,
  DateField,
  Dialog,
  DurationField,
  Gauge,
  List,
  Log,
  Meter,
  Navigator,
  NumberField,
  Readout,
  Row,
  SegmentedControl,
  Select,
  Switch,
  TextField,
  Trend,
  useLeaveGuard,
  useNavigation,
} from 'blitkit/widgets';
import { describe, expect, test } from 'vitest';
import { show } from './helpers.tsx';

const BRACKETED = { tag: 'en', words: Object.fromEntries(Object.keys(german.words).map((name) => [name, '[w]'])) };

const { lost } = defineTags({ lost: { label: '1', writable: true } });
const history = createHistory();
for (const second of [0, 1, 2]) history.add(second * 1000, { a: 1 });
const pages = {
  first() {
    const { push } = useNavigation();
    return <Button onPress={() => push('second')}>1</Button>;
  },
  second() {
    useLeaveGuard(true);
    return <BackButton testId="back" />;
  },
};
const open = (role, keys = '') => [(screen) => screen.tap(screen.getByRole(role)), (screen) => screen.type(keys)];

// The apps' own words are all numbers, so every letter comes from a component.
const SCREENS = {
  readings: [
    <Row key="a" flexWrap="wrap">
      <Readout value={1} stale />
      <Gauge value={1} stale />
      <Meter value={1} size={90} stale />
    </Row>,
  ],
  'empty displays': [
    <>
      <List items={[]} />
      <Log log={createLog()} />
      <Chart series={[{ points: [] }]} />
    </>,
  ],
  'a trend': [
    <Trend key="a" history={history} series={[{ key: 'a' }]} interactive />,
    (screen) => screen.tap({ x: 150, y: 60 }),
  ],
  inputs: [
    <>
      <Select label="1" options={[1]} />
      <NumberField tag={lost} />
      <Button tag={lost} />
      <SegmentedControl options={[false, true]} />
      <Switch value />
    </>,
  ],
  'a keypad': [<NumberField key="a" label="1" value={1} min={0} max={5} />, ...open('spinbutton', '9\n')],
  'a date': [<DateField key="a" label="1" value={0} />, ...open('spinbutton', '9999\n')],
  'a duration': [<DurationField key="a" label="1" value={61_000} max={99_000} />, ...open('spinbutton', '9\n')],
  'a PIN': [<TextField key="a" label="1" value="" numeric maxLength={1} />, ...open('textbox', '12')],
  'a dialog': [
    <Dialog key="a" onClose={() => {}} onConfirm={() => new Promise(() => {})} />,
    (screen) => screen.tap(screen.getAllByRole('button')[1]),
    (screen) => screen.advance(10_000),
  ],
  'unsaved edits': [
    <Navigator key="a" pages={pages} />,
    (screen) => screen.tap('1'),
    (screen) => screen.press('Escape'),
  ],
};

async function play([element, ...steps], options, check) {
  const screen = await show(element, options);
  for (const step of [() => {}, ...steps]) {
    await step(screen);
    check(screen);
  }
}

describe.each(Object.entries(SCREENS))('%s', (_, script) => {
  test('has no word outside Words', async () => {
    const drawn = new Set();
    await play(script, { locale: BRACKETED, theme: 'retro' }, (screen) => {
      for (const text of screen.texts()) drawn.add(text);
    });
    expect([...drawn].join()).toContain('[');
    expect([...drawn].filter((text) => /\p{L}/u.test(text.replaceAll('[w]', '')))).toEqual([]);
  });

  test.each([german, russian, french])('fits a portrait screen in $tag', (locale) =>
    play(script, { locale, display: { rotation: 90 } }, (screen) => screen.assertNoCutText()),
  );
});
