import { definePlant, defineStore, defineTags } from 'blitkit/plant';

/** What the panel says once a promise has resolved. */
export type Confirmation =
  | { readonly kind: 'opened' | 'wrongPin' }
  | { readonly kind: 'recipe' | 'pin' | 'sample' | 'acknowledged'; readonly number: number };

export const tags = defineTags({ reading: {}, tripped: { type: 'boolean' } });
export const counters = defineStore('counters', { initial: { recipe: 0, pin: 0 } });
/** Large enough to take many pages. It changes in the same breath as its counter. */
export const recipe = defineStore('recipe', { initial: { number: 0, text: '' }, journal: false });
export const pinOf = (number: number): string => String(100_000 + number);

export const plant = definePlant({
  tags,
  alarms: { trip: { message: 'Tripped', tag: tags.tripped } },
  history: { tags: [tags.reading], interval: 10 },
  stores: [counters, recipe],
  roles: { operator: { initialPin: '1111' }, engineer: { initialPin: pinOf(0) } },
  journals: { entries: 1_000_000 },
});
