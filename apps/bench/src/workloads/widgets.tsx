import { seededRandom } from '@blitkit/core';
import PumpStation from '@blitkit/demo';
import {
  Box,
  Button,
  createHistory,
  createLog,
  createStore,
  Dialog,
  Frame,
  List,
  Log,
  Readout,
  Row,
  type Scroll,
  type Store,
  Trend,
  useStore,
} from '@blitkit/widgets';
import { createRef, type ReactNode } from 'react';
import { appWorkload, type Script } from './app-workload.ts';
import { times } from './parts.ts';
import type { Workload } from './workload.ts';

const FRAMES = 120;
const SENSORS = 9;

function Sensor({ values, index }: { values: Store<number[]>; index: number }): ReactNode {
  const value = useStore(values, (all) => all[index]);
  return (
    <Frame title={`Sensor ${index + 1}`} width={150} height={82}>
      <Readout value={value} decimals={1} unit="bar" />
    </Frame>
  );
}

/** Nine readouts that wander, one in each frame. */
export function readouts(): Script {
  const values = createStore(times(SENSORS, (n) => 20 + 7 * n));
  const random = seededRandom(1);
  return {
    element: (
      <Row flexWrap="wrap" gap={6} padding={6}>
        {times(SENSORS, (index) => (
          <Sensor key={index} values={values} index={index} />
        ))}
      </Row>
    ),
    change: (n) =>
      values.update((all) => {
        all[n % SENSORS] = (all[n % SENSORS] + 0.1 + random()) % 100;
      }),
  };
}

/** Twelve keys, pressed and released at random. */
function keys(): Script {
  const random = seededRandom(2);
  let place = { x: 0, y: 0 };
  return {
    element: (
      <Row flexWrap="wrap" gap={8} padding={8}>
        {times(12, (n) => (
          <Button key={n} width={110} height={80}>
            Key {n + 1}
          </Button>
        ))}
      </Row>
    ),
    change(n, app): void {
      if (n % 2) place = { x: 60 + 118 * Math.floor(random() * 4), y: 48 + 88 * Math.floor(random() * 3) };
      app.input({ type: 'pointer', phase: n % 2 ? 'down' : 'up', ...place });
    },
  };
}

function list(): Script {
  const scroll = createRef<Scroll>();
  const items = { length: 10_000, at: (row: number) => `Batch ${4100 + row * 7} weighed ${(row * 37) % 900} kg` };
  return { element: <List ref={scroll} items={items} flex={1} />, change: () => scroll.current?.scrollBy(8) };
}

function log(): Script {
  const lines = createLog({ capacity: 100 });
  const events = ['Pump 1 started', 'Valve 3 closed', 'Level is high', 'Batch accepted'];
  const add = (n: number): void => lines.add(`08:${10 + (n % 50)}:${10 + ((n * 7) % 50)} ${events[((n * n) % 7) & 3]}`);
  times(40, add);
  return { element: <Log log={lines} flex={1} />, change: (n) => add(40 + n) };
}

function trend(): Script {
  const history = createHistory();
  const add = (second: number): void =>
    history.add(second * 1000, { level: 60 + 25 * Math.sin(second / 11), flow: 30 + 15 * Math.sin(second / 7) });
  times(300, add);
  const series = [
    { key: 'level', label: 'Level' },
    { key: 'flow', label: 'Flow' },
  ];
  return {
    element: <Trend history={history} series={series} span={120_000} min={0} max={100} flex={1} />,
    change: (n) => add(299 + n),
  };
}

function dialog(): Script {
  const { element: sensors } = readouts();
  const screen = (open: boolean): ReactNode => (
    <Box flex={1}>
      {sensors}
      <Dialog open={open} title="Stop the line?" onConfirm={() => {}} onClose={() => {}}>
        The batch in progress will be lost.
      </Dialog>
    </Box>
  );
  return { element: screen(false), change: (n, app) => app.render(screen(n % 2 === 1)) };
}

/** The demo's overview, whose process ticks twice a second. */
function demo(): Script {
  return { element: <PumpStation />, change: (_n, _app, clock) => clock.advance(500) };
}

/** The demo's four pages, each in turn. */
function demoPages(): Script {
  return {
    element: <PumpStation />,
    change(n, app): void {
      for (const phase of ['down', 'up'] as const) app.input({ type: 'pointer', phase, x: 60 + 120 * (n % 4), y: 252 });
    },
  };
}

/** Workloads that are written as components, in the default theme. */
export function widgetWorkloads(): Workload[] {
  const of = (name: string, script: () => Script, frames = FRAMES): Workload =>
    appWorkload(`widgets: ${name}`, frames, script);
  return [
    of('readouts', readouts),
    of('keys', keys),
    of('list', list),
    of('log', log),
    of('trend', trend),
    of('dialog', dialog, 40),
    of('demo', demo),
    of('demo pages', demoPages, 20),
  ];
}
