import { BlitkitError, checkProp, FUNCTION } from '@blitkit/core';
import type { ReactNode } from 'react';
import type { RunOptions } from '../app/options.ts';
import { SIMULATION, type SimulationListener } from '../tags/simulate.tsx';
import { type Args, composeStory, LAYOUTS, simulating } from './compose-story.tsx';
import type { ArgType, Meta, PlayContext, StoryObj } from './story-types.ts';

/** A story, with all that its file's meta adds to it. */
export interface Story {
  readonly exportName: string;
  readonly name: string;
  readonly args: Readonly<Record<string, unknown>>;
  readonly argTypes: Readonly<Record<string, ArgType | undefined>>;
  /** What it needs of `run` or `render`. */
  readonly options: RunOptions;
  /** Its `play` function, or else the meta's. */
  readonly play?: (context: PlayContext) => unknown;
  /**
   * The story in its decorators and layout, with any args changed. Rendering another keeps the story's state.
   * `onSimulation` is given its simulation when that starts, and `undefined` when it ends.
   */
  element(changedArgs?: Readonly<Record<string, unknown>>, onSimulation?: SimulationListener): ReactNode;
}

/** What a story file holds. */
export interface StoryFile {
  readonly title: string | undefined;
  /** The meta's `component`. */
  readonly component?: unknown;
  readonly stories: readonly Story[];
}

type Filter = readonly string[] | RegExp;
type FileMeta = Meta & { includeStories?: Filter; excludeStories?: Filter };

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function matches(filter: Filter, name: string): boolean {
  return filter instanceof RegExp ? name.search(filter) >= 0 : filter.includes(name);
}

/** `WithPIPLayer` becomes `With PIP layer`. */
function inWords(exportName: string): string {
  const words = exportName.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu) ?? [exportName];
  const text = words.map((word) => (/^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase())).join(' ');
  return text[0].toUpperCase() + text.slice(1);
}

function annotationsOf(exportName: string, exported: unknown): StoryObj {
  // The format's older form: a function that carries its annotations.
  if (typeof exported === 'function') return { ...exported, render: exported as StoryObj['render'] };
  if (isObject(exported) && !Array.isArray(exported)) return exported;
  throw new BlitkitError(`the export ${exportName} is not a story; stop exporting it, or list it in excludeStories`);
}

function readStory(meta: Meta, exportName: string, story: StoryObj): Story {
  const render = story.render ?? meta.render ?? meta.component;
  if (!render)
    throw new BlitkitError(`the story ${exportName} has nothing to show; give it a render, or its meta a component`);
  const layout = story.parameters?.layout ?? meta.parameters?.layout ?? 'padded';
  if (!Object.hasOwn(LAYOUTS, layout))
    throw new BlitkitError(
      `the story ${exportName} has the layout ${JSON.stringify(layout)}; the layouts are ${Object.keys(LAYOUTS).join(', ')}`,
    );
  const simulation = story.parameters?.simulation ?? meta.parameters?.simulation;
  checkProp(`the simulation of the story ${exportName}`, simulation, SIMULATION);
  const decorators = [...(story.decorators ?? []), ...(meta.decorators ?? [])];
  const show = composeStory(render, simulation ? [...decorators, simulating(simulation)] : decorators, layout);
  const args: Args = { ...meta.args, ...story.args };
  const play = story.play ?? meta.play;
  checkProp(`the play of the story ${exportName}`, play, FUNCTION);
  const typedArgs = Object.keys({ ...meta.argTypes, ...story.argTypes });
  return {
    exportName,
    name: String(story.name ?? inWords(exportName)),
    args,
    argTypes: Object.fromEntries(
      typedArgs.map((name) => [name, { ...meta.argTypes?.[name], ...story.argTypes?.[name] }]),
    ),
    options: mergeOptions(meta.parameters?.options, story.parameters?.options),
    ...(play && { play }),
    element: (changedArgs, onSimulation) => show({ ...args, ...changedArgs }, onSimulation),
  };
}

/** The later options win, but one display setting or font does not drop the others. */
export function mergeOptions(first: RunOptions = {}, later: RunOptions = {}): RunOptions {
  const merged = { ...first, ...later };
  return {
    ...merged,
    ...(merged.display && { display: { ...first.display, ...later.display } }),
    ...(merged.fonts && { fonts: { ...first.fonts, ...later.fonts } }),
  };
}

/** Reads a file in Storybook's component story format, given as `import * as file from './x.stories.tsx'`. */
export function readStories(file: object): StoryFile {
  const { default: meta, ...exports } = file as { default?: FileMeta };
  if (!isObject(meta))
    throw new BlitkitError('a story file needs a default export, such as { title: "Input/Button", component: Button }');
  const { title, includeStories = /^(?!__)/, excludeStories = [] } = meta;
  return {
    title: title === undefined ? undefined : String(title),
    ...(meta.component && { component: meta.component }),
    stories: Object.entries(exports)
      .filter(([name]) => matches(includeStories, name) && !matches(excludeStories, name))
      .map(([name, exported]) => readStory(meta, name, annotationsOf(name, exported))),
  };
}
