// What the gallery needs to run `play` functions, record them and name components. It is no entry of the installed package.

export { start } from './app/run.ts';
export type { RunningApp } from './app/running-app.tsx';
export { automate } from './automation/actions.ts';
export { describeTargetAt, type TargetDescription } from './automation/describe-target.ts';
export type { AttributedFrame, Cause } from './automation/summary.ts';
export { updateOf } from './automation/update.ts';
export { type PlayOptions, type PlayStep, playStory } from './stories/play-story.ts';
export { attribute } from './testing/attribution.ts';
