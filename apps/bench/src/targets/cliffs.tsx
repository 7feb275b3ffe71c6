import { Box, Label, Row } from '@blitkit/widgets';
import type { ReactNode } from 'react';
import { bestOfPasses } from '../panels/play.ts';
import { appWorkload } from '../workloads/app-workload.ts';
import { times } from '../workloads/times.ts';
import type { Figure } from './figure.ts';

const FRAMES = 10;
const SECONDS = 2;

/** Rows and columns by turns, each centred in the last, around a text that changes its width. */
function nested(levels: number, frame: number): ReactNode {
  if (levels === 0) return <Label>{'8'.repeat(1 + (frame % 5))}</Label>;
  return (
    <Box flexDirection={levels % 2 ? 'row' : 'column'} alignItems="center" justifyContent="center" padding={1}>
      <Box width={2} height={2} background="accent" />
      {nested(levels - 1, frame)}
    </Box>
  );
}

/** A label in each of so many sizes, of which the first changes. */
function sizes(count: number, frame: number): ReactNode {
  return (
    <Row flexWrap="wrap">
      {times(count, (n) => (
        <Label key={n} font={{ size: 8 + n / 4 }}>
          {n ? 'Ag' : frame % 10}
        </Label>
      ))}
    </Row>
  );
}

type Screen = (count: number, frame: number) => ReactNode;

async function timeOf(screen: Screen, count: number): Promise<number> {
  const workload = appWorkload(screen.name, FRAMES, () => ({
    element: screen(count, 0),
    change: (frame, app) => app.render(screen(count, frame)),
  }));
  return (await bestOfPasses(workload, 0, SECONDS)).hostTime;
}

/** The first run is not counted, or the larger screen alone would pay for warming up. */
async function timesOf(screen: Screen, large: number, small: number): Promise<[number, number]> {
  await timeOf(screen, large);
  return [await timeOf(screen, large), await timeOf(screen, small)];
}

/** Screens on which time could grow much faster than their size. */
export async function cliffFigures(): Promise<Figure[]> {
  const [deep, shallow] = await timesOf(nested, 24, 10);
  const [many, fewer] = await timesOf(sizes, 70, 60);
  return [
    { name: 'centred rows and columns, 24 deep: ms for a change', value: deep },
    { name: 'the same, over 10 deep', value: deep / shallow, limit: 4 },
    { name: 'a screen with 70 font sizes: time over one with 60', value: many / fewer, limit: 1.5 },
  ];
}
