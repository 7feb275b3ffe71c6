import { seededRandom } from '@blitkit/core';
import PumpStation from '@blitkit/demo';
import { createLog, createStore, Frame, Log, Readout, Row, type Store, useStore } from '@blitkit/widgets';
import type { ReactNode } from 'react';
import { appWorkload, type Script } from './app-workload.ts';
import { times } from './times.ts';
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

function log(): Script {
  const lines = createLog({ capacity: 100 });
  const events = ['Pump 1 started', 'Valve 3 closed', 'Level is high', 'Batch accepted'];
  const add = (n: number): void => lines.add(`08:${10 + (n % 50)}:${10 + ((n * 7) % 50)} ${events[((n * n) % 7) & 3]}`);
  times(40, add);
  return { element: <Log log={lines} flex={1} />, change: (n) => add(40 + n) };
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
  return [of('readouts', readouts), of('log', log), of('demo', demo), of('demo pages', demoPages, 20)];
}
