import { expect, test } from 'vitest';
import { boot, HOUR } from './boot.ts';
import { entries } from './helpers.ts';

test('a journal is bounded by count and by age', async () => {
  const panel = await boot(() => ({ journals: { entries: 5, keep: HOUR } }));
  panel.set('limit', 0);
  for (let value = 1; value <= 20; value++) await panel.tags.limit.write(value);
  await panel.plant.save();
  expect(entries(panel.journals.changes).map(({ to }) => to)).toEqual([16, 17, 18, 19, 20]);
  expect(panel.storage.keys('journal/', 'journal0')).toHaveLength(5);
  await panel.advance(2 * HOUR);
  expect(panel.journals.changes.length).toBe(1);
});
