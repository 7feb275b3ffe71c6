import { BlitkitError } from '@blitkit/core';
import { formatCosts } from '../automation/summary.ts';
import type { Update } from '../automation/update.ts';
import type { PictureOptions } from './pictures.ts';
import type { TestScreen } from './screen.ts';

/** The most that an update may take. A number is bytes. */
export type Budget = number | { readonly bytes?: number; readonly transactions?: number };

interface MatcherResult {
  readonly pass: boolean;
  message(): string;
}

/** What the test runner tells a matcher. */
interface MatcherState {
  readonly isNot?: boolean;
  readonly snapshotState?: { readonly snapshotUpdateState?: string };
}

function toBeWithinBudget(update: Update, budget: Budget): MatcherResult {
  if (typeof update?.summary !== 'string')
    throw new BlitkitError('toBeWithinBudget takes what an action resolves with; is an await missing?');
  const limits = Object.entries(typeof budget === 'number' ? { bytes: budget } : { ...budget });
  if (limits.length === 0 || limits.some(([unit, most]) => !/^(bytes|transactions)$/.test(unit) || !(most >= 0)))
    throw new BlitkitError('a budget is a number of bytes, or { bytes, transactions }');
  const took = (unit: string): number => (unit === 'bytes' ? update.bytes : update.transactions);
  const broken = limits.filter(([unit, most]) => took(unit) > most);
  const pass = broken.length === 0;
  const told = (pass ? limits : broken).map(
    ([unit, most]) => `${took(unit)} ${unit}, ${pass ? 'within' : 'over'} its budget of ${most}`,
  );
  return { pass, message: () => `the update took ${told.join(', and ')}:\n${formatCosts(update.components)}` };
}

async function toMatchPicture(
  this: MatcherState,
  screen: TestScreen,
  path: string | URL,
  options: PictureOptions = {},
): Promise<MatcherResult> {
  if (typeof screen?.assertPicture !== 'function')
    throw new BlitkitError('toMatchPicture takes what render resolves with; is an await missing?');
  if (this.isNot) throw new BlitkitError('toMatchPicture cannot be negated, since it writes a picture that is missing');
  const updatesAll = this.snapshotState?.snapshotUpdateState === 'all';
  try {
    await screen.assertPicture(path, { ...(updatesAll && { update: true }), ...options });
    return { pass: true, message: () => '' };
  } catch (error) {
    if (!(error instanceof BlitkitError)) throw error;
    return { pass: false, message: () => error.message };
  }
}

/** For `expect.extend`. Importing `blitkit/vitest` does that, and gives them types. */
export const matchers: { toBeWithinBudget: typeof toBeWithinBudget; toMatchPicture: typeof toMatchPicture } = {
  toBeWithinBudget,
  toMatchPicture,
};
