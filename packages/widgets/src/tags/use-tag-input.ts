import { BlitkitError, requireProp, TEXT } from '@blitkit/core';
import type { Access, TagValue } from '@blitkit/plant';
import { use } from 'react';
import { useLocale } from '../locale/locale.tsx';
import { failureText } from './failure-text.ts';
import { PlantContext, type PlantSettings, useObserved } from './plant-context.ts';
import { type BoundProps, liveTagOf, type TagView, useTagView } from './use-tag.ts';

/** The props that an input's binding reads. */
export interface BoundInputProps<Value> extends BoundProps {
  /** The role that may use it. */
  readonly requires?: string;
  readonly onChange?: (value: Value) => unknown;
}

/** An input's binding. */
export interface TagInput<Value> {
  readonly view: TagView | undefined;
  /** Why it cannot be used now, in the operator's words. */
  readonly blocked: string | undefined;
  /** Takes a value in the unit that is shown. It writes the tag, unless the props have an `onChange` of their own. */
  readonly onChange: ((value: Value) => unknown) | undefined;
}

function accessFor(requires: string, { plant }: PlantSettings): Access {
  requireProp('requires', requires, TEXT);
  const access = plant?.access;
  if (!access) throw new BlitkitError('requires needs <PlantProvider plant={plant}> around it');
  return access;
}

/** Entering what is shown must not move the stored value by the rounding of another unit. */
function storedValue(shown: unknown, current: unknown, view: TagView): unknown {
  if (typeof shown !== 'number') return shown;
  const converted = typeof current === 'number' && view.value !== current;
  const rounded =
    converted && view.decimals !== undefined ? Number((view.value as number).toFixed(view.decimals)) : view.value;
  return converted && rounded === shown ? current : view.fromDisplay(shown);
}

/** Binds an input's `tag` and `requires` props. Give it the props as they came, before any defaults. */
export function useTagInput<Value>(props: BoundInputProps<Value>): TagInput<Value> {
  const view = useTagView(props);
  const access = useObserved(props.requires === undefined ? undefined : accessFor(props.requires, use(PlantContext)));
  const { words } = useLocale();
  if (!view && !access) return { view, blocked: undefined, onChange: props.onChange };
  const live = liveTagOf(props);
  const refusal = live?.refusal();
  // An `onChange` of its own may write somewhere else, such as a command beside a tag that only reports.
  const standing = refusal?.code === 'readOnly' && props.onChange ? undefined : refusal;
  const cause = standing ?? access?.refusal(props.requires);
  const notCurrent = live && live.quality !== 'good' ? words.notCurrent : undefined;
  const blocked = cause ? failureText(cause, words, use(PlantContext).translate) : notCurrent;
  const send = props.onChange ?? (live && ((value: Value): unknown => live.write(value as TagValue)));
  const current = live ? live.value : props.value;
  return { view, blocked, onChange: send && view ? (shown) => send(storedValue(shown, current, view) as Value) : send };
}
