import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BlitkitError, checkProp, oneOf } from '@blitkit/core';
import type { SimulationRun } from '@blitkit/plant';
import type { RunOptions } from '../app/options.ts';
import { playStory } from '../stories/play-story.ts';
import { mergeOptions, readStories, type Story } from '../stories/read-stories.ts';
import { render } from './render.ts';
import type { TestScreen } from './screen.ts';

/** The test runner's two functions, and what else to check of each story. */
export interface StoryTestOptions {
  /** Vitest's or Jest's. */
  readonly test: (name: string, run: () => Promise<void>) => unknown;
  /** Vitest's or Jest's. */
  readonly expect: (operations: string) => { toMatchSnapshot(): unknown };
  /** `summary` is a few lines for the first render and for each action of `play`. Default: every operation of the first render. */
  readonly snapshot?: 'summary' | 'operations';
  /** Laid over each story's own options, such as another theme or rotation. */
  readonly options?: RunOptions;
  /** A folder for this file's pictures. Each story is also compared with `EXPORT_NAME.png` in it. */
  readonly pictures?: string | URL;
  /** The most bytes that a story's first render may send. */
  readonly budget?: number;
  /** More to do with each story once it is shown and has played. */
  readonly check?: (screen: TestScreen, story: Story) => unknown;
}

/**
 * Declares a test for each story of a file, given as `import * as file from './x.stories.tsx'`. It renders the story on
 * the strict emulator, runs its `play` function, and compares what was sent with a snapshot.
 */
export function testStories(file: object, settings: StoryTestOptions): void {
  const { test, expect, snapshot, options, pictures, budget, check } = settings;
  checkProp('snapshot', snapshot, oneOf(['summary', 'operations']));
  const { title, stories } = readStories(file);
  if (stories.length === 0) throw new BlitkitError(`${title ?? 'the story file'} exports no story to test`);
  const folder = pictures instanceof URL ? fileURLToPath(pictures) : pictures;
  for (const story of stories)
    test(title ? `${title}: ${story.name}` : story.name, async () => {
      let simulation: SimulationRun | undefined;
      const element = story.element({}, (run) => {
        simulation = run;
      });
      const screen = await render(element, mergeOptions(story.options, options));
      try {
        if (budget !== undefined) screen.firstUpdate.assertBudget(budget);
        if (folder !== undefined) await screen.assertPicture(join(folder, `${story.exportName}.png`));
        const sections = [`# first render\n${screen.firstUpdate.summary}`];
        await playStory(story, screen, {
          simulation: () => simulation,
          onDone: ({ text }, update) => update && sections.push(`# ${text}\n${update.summary}`),
        });
        expect(snapshot === 'summary' ? sections.join('\n\n') : screen.firstUpdate.operations).toMatchSnapshot();
        await check?.(screen, story);
      } finally {
        await screen.close();
      }
    });
}
