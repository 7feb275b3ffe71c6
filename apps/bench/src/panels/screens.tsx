// Ten ordinary screens for a 480x272 panel. LVGL's figures and earlier versions are compared on these very frames, so
// they must not change, and may use nothing that the first release lacks.
import {
  type App,
  Box,
  Button,
  createHistory,
  createStore,
  Dialog,
  Gauge,
  Image,
  List,
  ProgressBar,
  Readout,
  Row,
  type Scroll,
  Slider,
  type Store,
  Tab,
  Table,
  Tabs,
  Trend,
  useStore,
} from '@blitkit/widgets';
import { createRef, type ReactNode } from 'react';
import type { Script } from '../workloads/app-workload.ts';
import { times } from '../workloads/times.ts';
import { tanks } from './tanks.ts';

/** What a sensor reads in a frame: from 10 to 90, each at its own pace. */
function reading(sensor: number, frame: number): number {
  return 50 + 40 * Math.sin(frame / (9 + sensor) + sensor);
}

function Live({ frames, draw }: { frames: Store<number>; draw(frame: number): ReactNode }): ReactNode {
  return draw(useStore(frames));
}

/** A screen that is rendered whole for each frame, as an app with one store is. */
function live(draw: (frame: number) => ReactNode): Script {
  const frames = createStore(0);
  return { element: <Live frames={frames} draw={draw} />, change: (frame) => frames.set(frame) };
}

function touch(app: App, phase: 'down' | 'move' | 'up', x: number, y: number): void {
  app.input({ type: 'pointer', phase, x, y });
}

export function gauges(): Script {
  return live((frame) => (
    <Box padding={8} gap={16}>
      <Row justifyContent="space-around">
        {times(3, (n) => (
          <Gauge key={n} label={`Pump ${n + 1}`} unit="bar" decimals={1} size={120} value={reading(n, frame)} />
        ))}
      </Row>
      <Row>
        {times(4, (n) => (
          <Readout key={n} flex={1} label={`Zone ${n + 1}`} unit="°C" decimals={1} value={reading(n + 3, frame)} />
        ))}
      </Row>
    </Box>
  ));
}

function table(): Script {
  const figure = (title: string) => ({ key: title, title, width: 110, align: 'right', decimals: 1 }) as const;
  const columns = [{ key: 'name', title: 'Drive' }, figure('Speed'), figure('Current'), figure('Torque')];
  return live((frame) => {
    const drives = times(5, (n) => ({
      name: `Conveyor ${n + 1}`,
      Speed: reading(3 * n, frame),
      Current: reading(3 * n + 1, frame),
      Torque: reading(3 * n + 2, frame),
    }));
    return <Table items={drives} columns={columns} rowHeight={38} flex={1} />;
  });
}

function bars(): Script {
  return live((frame) => (
    <Box padding={8} gap={10}>
      {times(5, (n) => (
        <ProgressBar key={n} label={`Silo ${n + 1}`} decimals={1} value={reading(n, frame)} />
      ))}
    </Box>
  ));
}

/** Three numbers on shaded tanks, and three on the flat floor below. */
function mimic(): Script {
  const picture = tanks();
  return live((frame) => (
    <Box flex={1}>
      <Image src={picture} position="absolute" />
      {times(6, (n) => (
        <Readout
          key={n}
          position="absolute"
          left={40 + 160 * (n % 3)}
          top={n < 3 ? 70 : 190}
          decimals={1}
          value={reading(n, frame)}
        />
      ))}
    </Box>
  ));
}

function keys(): Script {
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
    change(frame, app): void {
      const key = (Math.ceil(frame / 2) * 5) % 12;
      touch(app, frame % 2 ? 'down' : 'up', 60 + 118 * (key % 4), 48 + 88 * Math.floor(key / 4));
    },
  };
}

function list(): Script {
  const scroll = createRef<Scroll>();
  const items = { length: 40, at: (row: number) => `Batch ${4100 + row * 7} weighed ${(row * 37) % 900} kg` };
  return { element: <List ref={scroll} items={items} flex={1} />, change: () => scroll.current?.scrollBy(8) };
}

function trend(): Script {
  const history = createHistory();
  const sample = (frame: number): void =>
    history.add((frame + 121) * 1000, { level: reading(0, frame), flow: reading(4, frame) });
  for (let frame = -120; frame <= 0; frame++) sample(frame);
  const series = [
    { key: 'level', label: 'Level' },
    { key: 'flow', label: 'Flow' },
  ];
  return {
    element: <Trend history={history} series={series} span={120_000} min={0} max={100} height={225} />,
    change: sample,
  };
}

function slider(): Script {
  return {
    element: <Slider margin={8} label="Speed" value={50} min={0} max={100} step={0.1} showValue onChange={() => {}} />,
    change: (frame, app) => touch(app, frame === 1 ? 'down' : 'move', Math.round(180 + 2.36 * reading(0, frame)), 28),
  };
}

/** A dialog opens and closes over `below`. */
export function dialog(below: ReactNode = gauges().element): Script {
  const screen = (open: boolean): ReactNode => (
    <Box flex={1}>
      {below}
      <Dialog open={open} title="Stop the line?" onConfirm={() => {}} onClose={() => {}}>
        The batch in progress will be lost.
      </Dialog>
    </Box>
  );
  return { element: screen(false), change: (frame, app) => app.render(screen(frame % 2 === 1)) };
}

/** Each page in turn, while all go on changing. */
export function pages(
  scripts: Record<string, Script> = { Gauges: gauges(), Table: table(), Bars: bars(), Trend: trend() },
): Script {
  const titles = Object.keys(scripts);
  const screen = (frame: number): ReactNode => (
    <Tabs value={titles[frame % titles.length]} flex={1}>
      {titles.map((title) => (
        <Tab key={title} id={title} title={title}>
          {scripts[title].element}
        </Tab>
      ))}
    </Tabs>
  );
  return {
    element: screen(0),
    change(frame, app, clock): void {
      for (const title of titles) scripts[title].change(frame, app, clock);
      app.render(screen(frame));
    },
  };
}

export const SCREENS = { gauges, table, bars, mimic, keys, list, trend, slider, dialog, pages } as const;

export type PanelName = keyof typeof SCREENS;

export const PANEL_NAMES = Object.keys(SCREENS) as readonly PanelName[];
