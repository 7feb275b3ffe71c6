import { createHistory, createLog, Gauge, Lamp, List, Log, ProgressBar, Readout, Table, Trend } from 'blitkit/widgets';
import { expect, test } from 'vitest';
import { samePixels } from '../helpers.tsx';
import { show } from './helpers.tsx';

const items = ['a', 'b', 'c'];

test.each([
  ['Lamp', Lamp, { on: true, color: 'danger' }, { value: true, tone: 'danger' }, { value: null }],
  ['List', List, { items, selected: 1 }, { items, value: 1 }, { value: 2 }],
  [
    'ProgressBar',
    ProgressBar,
    { value: 30, flex: 1, vertical: true },
    { value: 30, flex: 1, orientation: 'vertical' },
    { orientation: 'horizontal' },
  ],
])("%s's deprecated props draw what the conventional ones do, and lose to them", async (_, Shown, old, now, other) => {
  const screen = await show(<Shown {...old} />);
  const before = screen.picture();
  expect((await screen.change(<Shown {...now} />)).bytes).toBe(0);
  await screen.change(<Shown {...old} {...other} />);
  expect(samePixels(before, screen.picture())).toBe(false);
});

test.each([
  ['Readout', true, Readout, { value: 1 }],
  ['Gauge', true, Gauge, { value: 1 }],
  ['ProgressBar', true, ProgressBar, { value: 1 }],
  ['Lamp', true, Lamp, { value: true }],
  ['List', false, List, { items }],
  ['Table', false, Table, { items: [], columns: [{ key: 'a' }] }],
  ['Log', false, Log, { log: createLog() }],
  ['Trend', false, Trend, { history: createHistory(), series: [{ key: 'a' }] }],
])("%s's showLabel defaults to %s", async (_, usual, Shown, props) => {
  const screen = await show(<Shown {...props} label="Name" />);
  expect(screen.texts().includes('Name')).toBe(usual);
  await screen.change(<Shown {...props} label="Name" showLabel={!usual} />);
  expect(screen.texts().includes('Name')).toBe(!usual);
});

test("a List's onChange is given the row's key", async () => {
  const keys = [];
  const screen = await show(<List items={items} keyOf={(item) => `#${item}`} onChange={(key) => keys.push(key)} />);
  await screen.tap('b');
  expect(keys).toEqual(['#b']);
});
