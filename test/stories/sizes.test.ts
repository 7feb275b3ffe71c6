import { expect, test } from 'vitest';
import { storyFiles, withStory } from './all-stories.ts';

const SIZES = {
  '480x272': { panel: '480x272', rotation: 0 },
  '320x240': { panel: '320x240', rotation: 0 },
  portrait: { panel: '480x272', rotation: 90 },
};
/** These show how text is shortened. */
const SHORTENED_ON_PURPOSE = ['Display/Label: Ellipsis'];

function faultsOf(screen, name) {
  const checks = [screen.assertNothingOffScreen, screen.assertNoMissingGlyphs];
  if (!SHORTENED_ON_PURPOSE.includes(name)) checks.push(screen.assertNoCutText);
  return checks.flatMap((check) => {
    try {
      check();
      return [];
    } catch (error) {
      return [error.message];
    }
  });
}

test('finds the stories', () => {
  expect(storyFiles.flatMap(([, stories]) => stories).length).toBeGreaterThan(120);
});

test.each(storyFiles)('the stories of %s fit every size, before and after their play', async (title, stories) => {
  const faults = new Set();
  for (const story of stories)
    for (const [size, display] of Object.entries(SIZES))
      await withStory(story, { options: { display } }, async (screen, { play }) => {
        const check = () => {
          for (const fault of faultsOf(screen, `${title}: ${story.name}`))
            faults.add(`${story.name}, ${size}: ${fault}`);
        };
        check();
        if (story.play) await play().then(check, (error) => faults.add(`${size}: ${error.message}`));
      });
  expect([...faults].join('\n')).toBe('');
});
