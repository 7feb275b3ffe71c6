import { readStories, themes } from 'blitkit/widgets';
import { expect, test } from 'vitest';
import { show } from './helpers.tsx';

const files = import.meta.glob('../src/components/{layout,button,input,overlay}/*.stories.tsx', { eager: true });
const stories = Object.values(files).flatMap((file) => readStories(file).stories);

test.each(Object.keys(themes))(
  'in the %s theme every layout, input and overlay story shows all its text',
  async (theme) => {
    expect(stories.length).toBeGreaterThan(50);
    const faults = [];
    for (const story of stories) {
      const screen = await show(story.element(), { ...story.options, theme });
      try {
        screen.assertNoMissingGlyphs();
        if (story.exportName !== 'Ellipsis') screen.assertNoCutText();
      } catch (error) {
        faults.push(`${story.name}: ${error.message}`);
      }
      await screen.close();
    }
    expect(faults).toEqual([]);
  },
);

test('the PIN story refuses an empty PIN', async () => {
  const screen = await show(stories.find(({ exportName }) => exportName === 'Pin').element());
  await screen.tap(screen.getByRole('textbox'));
  await screen.tap('OK');
  expect(screen.getByRole('alert').text).toBe('Enter 4 digits');
});
