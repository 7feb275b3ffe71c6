import PumpStation from '@blitkit/demo';
import type { Scene } from '@blitkit/scene';
import { createTheme, type Theme, type ThemeName } from '@blitkit/widgets';
import { createElement } from 'react';
import { Meter } from '../meter.ts';
import { appWorkload } from '../workloads/app-workload.ts';
import { box, COLORS, page, photograph, smoothFont, text } from '../workloads/parts.ts';
import { times } from '../workloads/times.ts';
import { sceneWorkload, type Workload } from '../workloads/workload.ts';
import type { Figure } from './figure.ts';

/** The bytes of each frame but the first. */
async function bytesOf(workload: Workload): Promise<number[]> {
  const { display, step, close } = await workload.open(new Meter());
  const bytes: number[] = [];
  display.on('frame', (frame) => bytes.push(frame.bytes));
  for (let n = 1; n <= workload.frames; n++) await step(n);
  await close();
  return bytes;
}

const showing = (scenes: readonly Scene[]): Workload => sceneWorkload('scenes', {}, () => scenes);

function unsmoothed(base: ThemeName): Theme {
  const [small, body] = ['Latin6x10', 'Ascii9x13'];
  const fonts = { small, body, strong: body, title: body, readout: { font: body, scale: 2 } };
  return createTheme(base, { fonts, antialias: false });
}

/** The demo goes from dark to light and back. */
function themeSwitches(): Workload {
  const both = [unsmoothed('dark'), unsmoothed('light')];
  return appWorkload(
    'theme switches',
    2,
    () => ({ element: createElement(PumpStation), change: (n, app) => app.configure({ theme: both[n % 2] }) }),
    { theme: both[0], display: { format: 'indexed' } },
  );
}

export async function trafficFigures(): Promise<Figure[]> {
  const font = smoothFont(32);
  const readout = (digit: number): Scene => page([box(0, 0, 200, 80, COLORS.card), text(10, 10, `21.${digit}`, font)]);
  const everyPair = times(100, (n) => [Math.floor(n / 10), n % 10]).flat();
  const digits = await bytesOf(showing([...times(10, (n) => n), ...everyPair].map(readout)));
  const [photo] = await bytesOf(
    showing([page([]), page([{ type: 'image', x: 0, y: 0, image: photograph(480, 272, 1) }])]),
  );
  return [
    {
      name: 'a changed anti-aliased digit that has been seen: most bytes',
      value: Math.max(...digits.slice(9)),
      limit: 80,
    },
    {
      name: 'an indexed theme switch of the demo, in bitmap fonts: most bytes',
      value: Math.max(...(await bytesOf(themeSwitches()))),
      limit: 1100,
    },
    { name: 'a photograph: bytes over its raw bytes', value: photo / (480 * 272 * 2), limit: 1.02 },
  ];
}
