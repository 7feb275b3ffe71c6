import { definePlant, defineSimulation, defineTags } from 'blitkit/plant';
import { Chart, createHistory, Simulate } from 'blitkit/widgets';
import { describe, expect, test } from 'vitest';
import { latestRun, timerAt } from '../src/components/display/chart/timer.ts';
import { show } from './helpers.tsx';

/** A timer in seconds, from stretches of a first value, a rate and a length. Its last sample is at 0. */
function recorded(...stretches) {
  const history = createHistory();
  let time = -stretches.reduce((sum, [, , seconds]) => sum + seconds, 0);
  for (const [first, rate, seconds] of stretches)
    for (let second = 0; second < seconds; second++)
      history.add(++time * 1000, { timer: rate === null ? null : first + rate * second });
  return history;
}

describe("a timer's latest run", () => {
  test.each([
    [
      'is still going',
      [
        [0, 0, 50],
        [1, 1, 100],
      ],
      [-100, 0, 100],
    ],
    [
      'has ended',
      [
        [0, 0, 50],
        [1, 1, 100],
        [100, 0, 900],
      ],
      [-1000, -900, 100],
    ],
    [
      'follows a longer one at once',
      [
        [0, 1, 300],
        [1, 1, 40],
      ],
      [-40, 0, 40],
    ],
    [
      'follows a shorter one',
      [
        [0, 1, 20],
        [0, 1, 101],
      ],
      [-100, 0, 100],
    ],
    [
      'was paused',
      [
        [0, 1, 10],
        [10, 0, 400],
        [10, 1, 11],
      ],
      [-420, 0, 20],
    ],
    [
      'has a gap',
      [
        [0, 1, 30],
        [0, null, 30],
        [60, 1, 41],
      ],
      [-100, 0, 100],
    ],
    ['began before the history', [[500, 1, 101]], [-100, 0, 600]],
  ])('%s', (_, stretches, [from, to, lastX]) => {
    const run = latestRun(recorded(...stretches), 'timer', 1000);
    expect(Math.abs(run.min / 1000 - from)).toBeLessThan((to - from) / 30 + 1);
    expect([run.max / 1000, run.lastX]).toEqual([to, lastX]);
  });

  test('is none once it is back at 0, or if it has never moved', () => {
    for (const history of [recorded([0, 1, 50], [0, 0, 5]), recorded([7, 0, 50]), recorded()])
      expect(latestRun(history, 'timer', 1000)).toBeUndefined();
  });

  test('gives x, which stands still in a pause', () => {
    const history = recorded([0, 1, 10], [10, 0, 40], [10, 1, 11]);
    const xAt = timerAt(history.read('timer', -60_000, 0, 1000), { min: -60_000, max: 0 });
    expect([-55_500, -30_000, -2000].map(xAt)).toEqual([4.5, 10, 18]);
  });
});

test('a Chart plots the latest run against its timer', async () => {
  const tags = defineTags({ timer: {}, heat: { label: 'Heat', decimals: 0, min: 0, max: 100 } });
  const plant = definePlant({ tags, history: { tags: [tags.timer, tags.heat] } });
  // An earlier run at 90; then one at 50, which stops half way.
  const step = (values, time) =>
    Object.assign(
      values,
      time < -300 ? { timer: time + 400, heat: 90 } : { timer: Math.min(50, time + 300), heat: 50 },
    );
  const simulation = defineSimulation(plant, {
    past: 400_000,
    model: (values) => ({ step: (_, time) => step(values, time) }),
  });
  const screen = await show(
    <Simulate simulation={simulation}>
      <Chart
        series={[{ tag: tags.heat, color: '#ff0000' }]}
        history={plant.history}
        timer={tags.timer}
        xMax={100}
        axes={false}
        antialias={false}
      />
    </Simulate>,
  );
  const red = [...screen.picture().pixels.entries()]
    .filter(([, color]) => color === 0xff0000)
    .map(([at]) => [at % 480, Math.floor(at / 480)]);
  const line = red.filter(([x]) => x > 40);
  expect(Math.max(...line.map(([x]) => x))).toBeCloseTo(240, -1);
  expect(line.filter(([, y]) => Math.abs(y - 140) > 12)).toEqual([]);
});
