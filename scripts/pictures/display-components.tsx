import type { Picture } from 'blitkit/driver';
import { render } from 'blitkit/testing';
import { Box, readStories, type StoryAnnotations } from 'blitkit/widgets';
import { createElement, type ReactNode } from 'react';
import * as chart from '../../packages/widgets/src/components/display/chart.stories.tsx';
import * as gauge from '../../packages/widgets/src/components/display/gauge.stories.tsx';
import * as lamp from '../../packages/widgets/src/components/display/lamp.stories.tsx';
import * as scale from '../../packages/widgets/src/components/display/linear-scale.stories.tsx';
import * as list from '../../packages/widgets/src/components/display/list.stories.tsx';
import * as log from '../../packages/widgets/src/components/display/log.stories.tsx';
import * as meter from '../../packages/widgets/src/components/display/meter.stories.tsx';
import * as bar from '../../packages/widgets/src/components/display/progress-bar.stories.tsx';
import * as readout from '../../packages/widgets/src/components/display/readout.stories.tsx';
import * as table from '../../packages/widgets/src/components/display/table.stories.tsx';
import * as trend from '../../packages/widgets/src/components/display/trend.stories.tsx';
import * as icon from '../../packages/widgets/src/components/icon/icon.stories.tsx';
import * as image from '../../packages/widgets/src/components/image/image.stories.tsx';
import { playStory } from '../../packages/widgets/src/stories/play-story.ts';
import { saveSheet } from './shared/sheet.ts';

function story<Args>(meta: StoryAnnotations<Args>, chosen: StoryAnnotations<Args>): ReactNode {
  const Story = (): ReactNode => (chosen.render ?? meta.render)?.({ ...meta.args, ...chosen.args } as Args);
  return createElement(Story);
}

async function shot(children: ReactNode): Promise<Picture> {
  const screen = await render(
    <Box flex={1} padding={10} gap={16} justifyContent="center">
      {children}
    </Box>,
  );
  await screen.close();
  return screen.picture();
}

/** A story as its `play` leaves it. */
async function played(file: object, name: string): Promise<Picture> {
  const [chosen] = readStories(file).stories.filter(({ exportName }) => exportName === name);
  const screen = await render(chosen.element(), chosen.options);
  await playStory(chosen, screen, { args: chosen.args, simulation: () => undefined });
  await screen.close();
  return screen.picture();
}

const save = async (name: string, ...elements: ReactNode[]): Promise<void> =>
  saveSheet(name, await Promise.all(elements.map(shot)));

await save('readings', story(readout.default, readout.EveryState), story(gauge.default, gauge.EveryState));
await save(
  'indicators',
  story(bar.default, bar.EveryState),
  <Box alignSelf="center">{story(lamp.default, lamp.EveryState)}</Box>,
);
await save('icons', story(icon.default, icon.Assorted), story(image.default, image.Fits));
await save('trends', story(trend.default, trend.Live), story(trend.default, trend.FourHoursWithPeaks));
await save('log', story(log.default, log.Live));
await save('lists', story(list.default, list.Choosing), story(table.default, table.SortAndSelect));
await saveSheet('scales', [await played(meter, 'EveryState'), await played(scale, 'EveryState')]);
await saveSheet('charts', [await played(trend, 'Interactive'), await played(chart, 'ProfileAndCurve')]);
await saveSheet('cells', [await played(table, 'Editable')]);
