import { Emulator } from '@blitkit/driver';
import { type Bitmap, Display, type SceneNode } from '@blitkit/scene';
import { Canvas, Image } from '@blitkit/widgets';
import { type AppSession, appWorkload } from '../workloads/app-workload.ts';
import { times } from '../workloads/times.ts';
import type { Workload } from '../workloads/workload.ts';
import { gauges, pages } from './screens.tsx';

const PAGE_HEIGHT = 224;

/** A vessel with its feed pipe, a valve, a pump and a name. */
export function unit(n: number): SceneNode {
  const [pipe, steel] = ['#7fa8c9', '#c8d0d8'];
  const line = (color: string, thickness: number, ...points: [number, number][]): SceneNode => ({
    type: 'polyline',
    points,
    color,
    thickness,
    antialias: true,
  });
  const radius = 9 + (n % 3);
  const children: SceneNode[] = [
    line(pipe, 3, [0, 20 + n], [22, 20 + n], [34, 34]),
    line(pipe, 3, [58, 80], [58, 94], [104, 94 - 2 * n], [118, 21 + n]),
    {
      type: 'rect',
      x: 32,
      y: 12,
      width: 48 + n,
      height: 68,
      radius: 14,
      fill: '#34465a',
      stroke: steel,
      antialias: true,
    },
    line(steel, 2, [6, 13 + n], [18, 27 + n], [18, 13 + n], [6, 27 + n], [6, 13 + n]),
    { type: 'circle', cx: 96, cy: 92 - n, radius, fill: '#2f8f5b', stroke: steel, antialias: true },
    { type: 'text', x: 41, y: 40, text: `T-${101 + 7 * n}`, font: 'Latin6x10', color: steel },
  ];
  return { type: 'group', x: 4 + 118 * (n % 4), y: 2 + 112 * Math.floor(n / 4), children };
}

/** The drawing's pixels, as a designer's PNG would hold them. */
export async function drawingAsPicture(): Promise<Bitmap> {
  const transport = new Emulator();
  const display = await Display.open({ transport });
  await display.show({ main: { background: '#101418', children: times(8, unit) } });
  const { width, pixels } = transport.picture();
  await display.close();
  const rgba = new Uint8Array(width * PAGE_HEIGHT * 4);
  for (let at = 0; at < width * PAGE_HEIGHT; at++)
    rgba.set([pixels[at] >> 16, pixels[at] >> 8, pixels[at], 255], 4 * at);
  return { width, height: PAGE_HEIGHT, rgba };
}

/** Goes from a full-screen drawing to another page and back, so its even frames are returns. It is shapes, or a picture. */
export function drawingPage(picture?: Bitmap): Workload<AppSession> {
  const element = picture ? <Image src={picture} /> : <Canvas flex={1} nodes={times(8, unit)} />;
  return appWorkload('drawing page', 8, () => pages({ Plant: { element, change: () => {} }, Gauges: gauges() }));
}
