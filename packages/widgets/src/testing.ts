export { liveLayoutNodes } from './renderer/yoga-nodes.ts';
export type { Found, Queries, TextMatch } from './testing/find.ts';
export type { PictureOptions } from './testing/pictures.ts';
export { render } from './testing/render.ts';
export type { Target, TestScreen } from './testing/screen.ts';
export { type StoryTestOptions, testStories } from './testing/test-stories.ts';
export type { Update } from './testing/update.ts';
