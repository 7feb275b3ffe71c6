import type { DisplayOptions, Scene } from 'blitkit/scene';
import { Sink } from '../sink.ts';
import { box, COLORS, page, photograph, smoothFont, text, times } from '../workloads/parts.ts';
import { sceneWorkload } from '../workloads/workload.ts';
import type { Figure } from './figure.ts';

/** The bytes of each frame but the first. */
async function bytesOf(scenes: readonly Scene[], options: DisplayOptions = {}): Promise<number[]> {
  const { display, step, close } = await sceneWorkload('', options, () => scenes).open(new Sink());
  const bytes: number[] = [];
  display.on('frame', (frame) => bytes.push(frame.bytes));
  for (let n = 1; n < scenes.length; n++) await step(n);
  await close();
  return bytes;
}

export async function trafficFigures(): Promise<Figure[]> {
  const font = smoothFont(32);
  const readout = (digit: number): Scene => page([box(0, 0, 200, 80, COLORS.card), text(10, 10, `21.${digit}`, font)]);
  const everyPair = times(100, (n) => [Math.floor(n / 10), n % 10]).flat();
  const digits = await bytesOf([...times(10, (n) => n), ...everyPair].map(readout));
  const [photo] = await bytesOf([page([]), page([{ type: 'image', x: 0, y: 0, image: photograph(480, 272, 1) }])]);
  return [
    {
      name: 'a changed anti-aliased digit that has been seen: most bytes',
      value: Math.max(...digits.slice(9)),
      limit: 80,
    },
    { name: 'a photograph: bytes over its raw bytes', value: photo / (480 * 272 * 2), limit: 1.02 },
  ];
}
