import { render } from 'blitkit/testing';
import { readStories } from 'blitkit/widgets';
import { playStory } from '../../packages/widgets/src/stories/play-story.ts';
import { mergeOptions } from '../../packages/widgets/src/stories/read-stories.ts';

const modules = import.meta.glob(
  ['../../{packages,apps}/*/src/**/*.stories.tsx', '../../apps/cli/starter/src/*.stories.tsx'],
  {
    eager: true,
  },
);

/** Every story file of the project, as its title, its stories and its component. */
export const storyFiles = Object.values(modules)
  .map((module) => readStories(module))
  .map(({ title, stories, component }) => [title, stories, component] as const);

/** Shows a story for as long as `use` takes. */
export async function withStory(story, { options = {}, args = {} }, use) {
  let simulation;
  const element = (changed) =>
    story.element(changed, (run) => {
      simulation = run;
    });
  const screen = await render(element(args), mergeOptions(story.options, options));
  try {
    const play = () => playStory(story, screen, { args: { ...story.args, ...args }, simulation: () => simulation });
    return await use(screen, { element, play });
  } finally {
    await screen.close();
  }
}
