import { requireProp } from '@blitkit/core';
import type { Observable, Tag, Tags, TagValues } from '@blitkit/plant';
import { useMemo } from 'react';
import { useObserved } from './plant-context.ts';
import { TAG } from './tag-format.ts';

/** Several tags at one moment, in their stored units, and as good as the worst of them. */
export type TagsView<Group extends Tags> =
  | { readonly quality: 'good' | 'stale'; readonly values: TagValues<Group> }
  | { readonly quality: 'bad'; readonly values: undefined };

function together(tags: readonly Tag[]): Observable {
  return {
    get version(): number {
      return tags.reduce((sum, { version }) => sum + version, 0);
    },
    subscribe(listener: () => void): () => void {
      const stops = tags.map((tag) => tag.subscribe(listener));
      return () => {
        for (const stop of stops) stop();
      };
    },
  };
}

/** Reads tags that belong together, such as a recipe's: all of a group, or those named. The counterpart of `writeAll`. */
export function useTags<Group extends Tags, Name extends keyof Group & string = keyof Group & string>(
  group: Group,
  names: readonly Name[] = Object.keys(group) as Name[],
): TagsView<Pick<Group, Name>> {
  for (const name of names) requireProp(`tag "${name}"`, group[name], TAG);
  // By content, so that an array literal does not subscribe anew.
  useObserved(useMemo(() => together(names.map((name) => group[name])), [group, names.join()]));
  const isAny = (quality: string): boolean => names.some((name) => group[name].quality === quality);
  if (isAny('bad')) return { quality: 'bad', values: undefined };
  const values = Object.fromEntries(names.map((name) => [name, group[name].value])) as TagValues<Pick<Group, Name>>;
  return { quality: isAny('stale') ? 'stale' : 'good', values };
}
