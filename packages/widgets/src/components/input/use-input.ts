import { BlitkitError } from '@blitkit/core';
import type { Tag } from '@blitkit/plant';
import { type Commit, useCommit } from '../../input/use-commit.ts';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { liveTagOf, type TagView } from '../../tags/use-tag.ts';
import { type BoundInputProps, useTagInput } from '../../tags/use-tag-input.ts';
import type { ColorProp } from '../../theme/theme.ts';
import type { CaptionProps, InputProps } from './field.tsx';

/** An input's state, whether that comes from its props or from its tag. */
export interface Input<Value> extends Pick<Commit<Value>, 'status' | 'commit'> {
  /** In the unit that is shown. */
  readonly value: Value | undefined;
  /** The machine's, also while another is pending. */
  readonly actual: Value | undefined;
  readonly view: TagView | undefined;
  readonly label: string | undefined;
  /** By its prop, or because its tag or its role forbids a write. */
  readonly disabled: boolean;
  readonly autoFocus: boolean | undefined;
  /** Its tag and unit. An edit must not outlast a change of either. */
  readonly subject: string | undefined;
  /** The colour of its value. One that only lacks a role stays easy to read. */
  readonly color: ColorProp;
  readonly caption: CaptionProps;
}

type Props<Value> = InputProps<Value> & BoundInputProps<Value>;

/** What every input does with its common props. Give it them as they came. `type` is the kind of tag that it can take. */
export function useInput<Value>(props: Props<Value>, type?: Tag['type']): Input<Value> {
  const { view, blocked, onChange } = useTagInput(props);
  const { tag, showLabel = true, autoFocus } = props;
  if (tag && type && tag.type !== type)
    throw new BlitkitError(`the tag ${tag.name} holds a ${tag.type}; this input takes one that holds a ${type}`);
  const label = view ? view.label : props.label;
  const actual = (view ? view.value : (props.value ?? undefined)) as Value | undefined;
  const subject = tag && `${tag.name} ${view?.unit}`;
  const { value, status, error, commit } = useCommit(actual, onChange as (value?: Value) => unknown, label, subject);
  const disabled = Boolean(props.disabled) || blocked !== undefined;
  const color = status === 'pending' || view?.stale ? 'textMuted' : props.disabled ? 'textDisabled' : 'text';
  const remarks = { name: label, error, blocked, outdated: (liveTagOf(props)?.quality ?? 'good') !== 'good' };
  const caption = { ...remarks, label: showLabel ? label : undefined, disabled: props.disabled };
  return { value, actual, status, commit, view, label, disabled, autoFocus, subject, color, caption };
}

const COMMON: readonly string[] = [
  'value',
  'tag',
  'requires',
  'label',
  'showLabel',
  'disabled',
  'autoFocus',
  'onChange',
];

/** What is left of an input's props for its outermost Box, less the common ones and its own. */
export function itemProps<Given extends ItemProps>(props: Given, ...own: (keyof Given)[]): ItemProps {
  const item: Record<string, unknown> = {};
  for (const name in props) if (!COMMON.includes(name) && !own.includes(name)) item[name] = props[name];
  return item;
}
