import { BlitkitError, isRecord, messageOf } from '@blitkit/core';
import type { SimulationRun } from '@blitkit/plant';
import type { AutomatedScreen } from '../automation/screen.ts';
import type { Update } from '../automation/update.ts';
import type { Story } from './read-stories.ts';

/** An action of a `play` function, or a named group of them. */
export interface PlayStep {
  /** Such as `tap "Start"`. */
  readonly text: string;
  /** How many groups it is in. */
  readonly depth: number;
  readonly isGroup: boolean;
}

export interface PlayOptions {
  /** Default: the story's own. */
  readonly args?: Story['args'];
  /** Gives the story's simulation, if one is running. */
  simulation?(): SimulationRun | undefined;
  /** The step waits for this. If it throws, the play ends. */
  onStart?(step: PlayStep): unknown;
  onDone?(step: PlayStep, update: Update | undefined): unknown;
}

/** Queries answer at once, and are not steps. */
const QUERY = /^(get|query|texts$|focused$)/;

function describeArgument(value: unknown): string {
  if (value instanceof RegExp) return String(value);
  if (isRecord(value) && 'getByText' in value) return `${value.role ?? 'text'} ${JSON.stringify(value.name)}`;
  return JSON.stringify(value) ?? '';
}

/** Runs a story's `play` function, if it has one. A failure names the step. */
export async function playStory(story: Story, screen: AutomatedScreen, options: PlayOptions = {}): Promise<void> {
  const { args = story.args, onStart, onDone } = options;
  const open: PlayStep[] = [];
  const perform = async <Result>(text: string, isGroup: boolean, run: () => Result): Promise<Awaited<Result>> => {
    const step: PlayStep = { text, depth: open.length, isGroup };
    open.push(step);
    await onStart?.(step);
    const result = await run();
    open.splice(open.indexOf(step), 1);
    onDone?.(step, isRecord(result) && 'assertBudget' in result ? (result as unknown as Update) : undefined);
    return result;
  };
  const watched = new Proxy(screen, {
    get(target, name: keyof AutomatedScreen): unknown {
      const member = target[name];
      if (typeof member !== 'function' || QUERY.test(name) || !Object.hasOwn(target, name)) return member;
      return (...values: unknown[]): unknown =>
        perform([name, ...values.map(describeArgument).filter(Boolean)].join(' '), false, () =>
          Reflect.apply(member, target, values),
        );
    },
  });
  try {
    await story.play?.({
      screen: watched,
      canvas: watched,
      args,
      get simulation(): SimulationRun {
        const run = options.simulation?.();
        if (!run) throw new BlitkitError('it has no simulation; give it one as parameters.simulation');
        return run;
      },
      step: async (name, actions) => void (await perform(name, true, actions)),
    });
  } catch (cause) {
    const place = open.length > 0 ? ` at ${open.map(({ text }) => text).join(' > ')}` : '';
    throw new BlitkitError(`the play of ${story.name} failed${place}: ${messageOf(cause)}`, { cause });
  }
}
