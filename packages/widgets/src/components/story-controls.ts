import type { ArgType } from '@blitkit/widgets';

/** For a story's `argTypes`: hides the controls of those of its file's args that it does not use. */
export function withoutControls(...names: readonly string[]): Record<string, ArgType> {
  return Object.fromEntries(names.map((name) => [name, { control: false }]));
}
