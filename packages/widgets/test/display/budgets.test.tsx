import { createHistory, createLog, Gauge, List, Log, Readout, Trend } from 'blitkit/widgets';
import { createRef } from 'react';
import { expect, test } from 'vitest';
import { show } from './helpers.tsx';

// Each sets a screen up, and gives a function that makes its nth update.
const UPDATES = {
  async 'a Readout digit'(options) {
    const readout = (step) => <Readout label="Flow" value={120 + (step % 10) / 10} decimals={1} unit="l/s" />;
    const screen = await show(readout(0), options);
    return (step) => screen.change(readout(step));
  },
  async 'a Gauge step'(options) {
    const gauge = (step) => <Gauge label="Pressure" value={4 + (step % 10) / 10} max={10} decimals={1} unit="bar" />;
    const screen = await show(gauge(0), options);
    return (step) => screen.change(gauge(step));
  },
  async 'a Log line'(options) {
    const log = createLog({ capacity: 100 });
    const add = (n) =>
      log.add(
        `08:${10 + (n % 50)}:${10 + ((n * 7) % 50)} ${['Pump 1 started', 'Valve 3 closed', 'Level is high'][n % 3]}`,
      );
    for (let line = 0; line < 80; line++) add(line);
    const screen = await show(<Log log={log} />, options);
    return (step) => screen.act(() => add(80 + step));
  },
  async 'a Trend sample'(options) {
    const history = createHistory();
    const add = (s) => history.add(s * 1000, { a: 60 + 25 * Math.sin(s / 11), b: 30 + 15 * Math.sin(s / 7) });
    for (let second = 0; second <= 300; second++) add(second);
    const series = [
      { key: 'a', label: 'Level' },
      { key: 'b', label: 'Flow' },
    ];
    const screen = await show(<Trend history={history} series={series} span={120_000} min={0} max={100} />, options);
    return (step) => screen.act(() => add(300 + step));
  },
  async 'an 8-pixel scroll of 10,000 rows'(options) {
    const scroll = createRef();
    const items = { length: 10_000, at: (index) => `Batch ${index}: 250 kg, passed` };
    const screen = await show(<List ref={scroll} items={items} selected={5000} />, options);
    return () => screen.act(() => scroll.current.scrollBy(8));
  },
};

// The retro theme has bitmap fonts. Smooth glyphs are sent once, so the default theme is held to its mean.
test.each([
  ['a Readout digit', 100, 150],
  ['a Gauge step', 300, 280],
  ['a Log line', 400, 600],
  ['a Trend sample', 400, 250],
  ['an 8-pixel scroll of 10,000 rows', 600, 500],
])('%s: at most %d bytes in the retro theme, and %d on average in the default', async (name, most, mean) => {
  const measure = async (theme) => {
    const update = await UPDATES[name]({ theme });
    const updates = [];
    for (let step = 1; step <= 40; step++) updates.push(await update(step));
    const bytes = updates.map((each) => each.bytes);
    const average = bytes.reduce((sum, each) => sum + each) / bytes.length;
    if (process.env.BLITKIT_PRINT_COSTS)
      console.log(`${name}, ${theme}: mean ${Math.round(average)}, most ${Math.max(...bytes)}`);
    expect(Math.min(...bytes)).toBeGreaterThan(0);
    return { updates, average };
  };
  const [retro, dark] = [await measure('retro'), await measure('dark')];
  for (const update of retro.updates) update.assertBudget(most);
  expect(dark.average).toBeLessThanOrEqual(mean);
});
