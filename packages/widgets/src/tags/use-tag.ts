import { requireProp } from '@blitkit/core';
import type { HistoryReader, Quality, Tag, TagValue } from '@blitkit/plant';
import { use } from 'react';
import { formatReading, MISSING } from '../locale/format-reading.ts';
import { type ResolvedLocale, useLocale } from '../locale/locale.tsx';
import { PlantContext, useObserved, useObservedWhileShown } from './plant-context.ts';
import { formatOf, TAG, type TagFormat, type TagOverrides } from './tag-format.ts';

/** A tag as it should be shown now. */
export interface TagView<Value extends TagValue = TagValue> extends TagFormat<Value> {
  /** In the unit that is shown. `undefined` while the tag is bad. */
  readonly value: Value | undefined;
  readonly quality: Quality;
  readonly stale: boolean;
  /** When it was last received before this render, in milliseconds since 1970. */
  readonly time: number | undefined;
  /** The number without its unit, or the state's label, or dashes. */
  readonly text: string;
}

/** The props that binding reads. */
export interface BoundProps extends TagOverrides {
  readonly tag?: Tag;
  /** With a `value` of its own, even `undefined`, a component takes only the tag's description. */
  readonly value?: unknown;
}

export function textOf(
  value: TagValue | undefined,
  { options, decimals }: Partial<TagFormat>,
  locale: ResolvedLocale,
): string {
  const state = options?.find((option) => option.value === value);
  if (state) return state.label;
  if (typeof value === 'boolean') return value ? locale.words.on : locale.words.off;
  return typeof value === 'number' ? formatReading(locale, value, decimals) : (value ?? MISSING);
}

/** The tag that a component follows, rather than one that only describes its `value`. */
export function liveTagOf(props: BoundProps): Tag | undefined {
  if (props.tag === undefined) return undefined;
  requireProp('tag', props.tag, TAG);
  return 'value' in props ? undefined : props.tag;
}

/** Binds a component's `tag` prop. Give it the props as they came, before any defaults. */
export function useTagView(props: BoundProps): TagView | undefined {
  return useViewOf(props, useObserved(liveTagOf(props)));
}

/** The same for a component that only draws its tag, and so need not follow it on a hidden page. */
export function useDrawnTag(props: BoundProps): TagView | undefined {
  return useViewOf(props, useObservedWhileShown(liveTagOf(props)));
}

function useViewOf(props: BoundProps, live: Tag | undefined): TagView | undefined {
  const locale = useLocale();
  if (!props.tag) return undefined;
  const format = formatOf(props.tag, props, use(PlantContext));
  const stored = live ? live.value : ((props.value ?? undefined) as TagValue | undefined);
  const value = typeof stored === 'number' ? format.toDisplay(stored) : stored;
  const quality = live?.quality ?? (value === undefined ? 'bad' : 'good');
  return {
    ...format,
    value,
    quality,
    stale: quality === 'stale',
    time: live?.time,
    text: textOf(value, format, locale),
  };
}

/** Reads a tag in the operator's language and units, and renders again when its value or quality changes. */
export function useTag<Value extends TagValue>(tag: Tag<Value>): TagView<Value> {
  requireProp('the tag', tag, TAG);
  return useTagView({ tag }) as TagView<Value>;
}

/** How to show each of several tags. It follows the language and the units, but not their values. */
export function useTagFormats(
  tags: readonly (Tag | undefined)[],
  overrides: readonly TagOverrides[] = [],
): (TagFormat | undefined)[] {
  const settings = use(PlantContext);
  return tags.map((tag, index) => {
    if (tag !== undefined) requireProp('tag', tag, TAG);
    return tag && formatOf(tag, overrides[index] ?? {}, settings);
  });
}

/** The history of the nearest `PlantProvider`'s plant. */
export function usePlantHistory(): HistoryReader | undefined {
  return use(PlantContext).plant?.history;
}
