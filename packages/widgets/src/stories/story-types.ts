import type { Simulation, SimulationRun } from '@blitkit/plant';
import type { ComponentType, ReactNode } from 'react';
import type { RunOptions } from '../app/options.ts';
import type { AutomatedScreen } from '../automation/screen.ts';

/** The kinds of control with which the gallery edits an arg. */
export type ArgControlType = 'boolean' | 'number' | 'range' | 'text' | 'color' | 'select' | 'radio' | 'object';

/** How the gallery offers one arg. Without it, the control follows from the arg's value. */
export interface ArgType {
  control?: ArgControlType | { type: ArgControlType; min?: number; max?: number; step?: number } | false;
  /** The choices of a `select` or `radio`. */
  options?: readonly unknown[];
  description?: string;
}

/** The args of a component, of a meta (`typeof meta`), or args given outright. */
export type StoryArgs<Source> =
  Source extends ComponentType<infer Props>
    ? Props
    : Source extends { component?: ComponentType<infer Props> }
      ? unknown extends Props
        ? Source
        : Props
      : Source;

/** What a `play` function is given. */
export interface PlayContext<Args = Record<string, unknown>> {
  /** The queries and actions of `blitkit/testing`. */
  readonly screen: AutomatedScreen;
  /** The same, by Storybook's name. */
  readonly canvas: AutomatedScreen;
  readonly args: Args;
  /** The story's simulation, to set tags and cut the link. Throws if it has none. */
  readonly simulation: SimulationRun;
  /** Names a group of actions, for the gallery's list and for a failure's message. */
  step(name: string, actions: () => unknown): Promise<void>;
}

/** What a story and its file's meta can both say. The story's word wins. */
export interface StoryAnnotations<Args> {
  args?: Partial<Args>;
  argTypes?: { [Name in keyof Args]?: ArgType };
  /** Rendered as a component, so it may use hooks. Default: the meta's `component`, given the args. */
  render?: (args: Args) => ReactNode;
  /** Wrappers around the story, innermost first. */
  decorators?: readonly ((Story: ComponentType) => ReactNode)[];
  /** Works the story once it is shown: step by step in the gallery, and in `testStories`. */
  play?: (context: PlayContext<Args>) => unknown;
  parameters?: {
    /** Default `padded`. */
    layout?: 'padded' | 'centered' | 'fullscreen';
    /** What the story needs of `run`, such as fonts or a locale. */
    options?: RunOptions;
    /** Feeds the story's tags, and provides its plant. It starts clean each time. */
    simulation?: Simulation;
  };
}

/** The default export of a `*.stories.tsx` file, in Storybook's component story format. */
export interface Meta<Source = Record<string, unknown>> extends StoryAnnotations<StoryArgs<Source>> {
  /** Its place in the sidebar, such as `Input/Button`. */
  title?: string;
  component?: ComponentType<StoryArgs<Source>>;
  /** Which named exports are stories. Default: all. */
  includeStories?: readonly string[] | RegExp;
  /** Named exports that are not stories. */
  excludeStories?: readonly string[] | RegExp;
}

/** A named export of a `*.stories.tsx` file. */
export interface StoryObj<Source = Record<string, unknown>> extends StoryAnnotations<StoryArgs<Source>> {
  /** Default: the export's name, in words. */
  name?: string;
}
