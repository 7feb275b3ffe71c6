import { BlitkitError, checkProp, POSITIVE } from '@blitkit/core';
import type { Tag, TagValue } from '@blitkit/plant';
import { use, useEffect } from 'react';
import { useInputRouter } from '../../input/input-context.ts';
import type { PressProps } from '../../renderer/links.ts';
import { useLatest } from '../../runtime/use-latest.ts';
import { PlantContext } from '../../tags/plant-context.ts';
import { useHoldToRun } from '../../tags/use-hold-to-run.ts';
import { useTagInput } from '../../tags/use-tag-input.ts';

/** The props that join a Button to the plant. */
export interface ButtonTagProps {
  /** A command that a press writes, unless there is an `onPress`. The button is disabled while that tag is not good. */
  tag?: Tag;
  /** What a press writes to `tag`, in its stored unit. Default: true, or 1. */
  writes?: TagValue;
  /** A command that is repeated while the button is held, so that the controller can time it out. */
  holdToRun?: Tag;
  /** Milliseconds between those repeats. Default 200. */
  holdInterval?: number;
  /** The role that may press it. */
  requires?: string;
}

interface ButtonBinding {
  readonly label: string | undefined;
  /** Why it cannot be pressed. */
  readonly blocked: string | undefined;
  /** Its last hold was cut short. */
  readonly failed: boolean;
  readonly handlers: PressProps;
}

export function useButtonTags(props: ButtonTagProps & PressProps, name: string | undefined): ButtonBinding {
  const { tag, holdToRun, holdInterval, requires, onPress, onPressIn, onPressOut } = props;
  checkProp('holdInterval', holdInterval, POSITIVE);
  const bound = useTagInput({ tag, requires, onChange: onPress });
  const hold = useHoldToRun(holdToRun, holdInterval);
  if (tag && holdToRun) throw new BlitkitError('a Button takes either tag or holdToRun');
  const writes = props.writes ?? (tag?.type === 'number' ? 1 : true);
  if (tag && !onPress && typeof writes !== tag.type)
    throw new BlitkitError(`the tag ${tag.name} holds a ${tag.type}; give the Button one as its writes prop`);
  const { translate } = use(PlantContext);
  const label = holdToRun ? translate(holdToRun.label) : bound.view?.label;
  const { notices } = useInputRouter();
  const latestName = useLatest(name ?? label);
  useEffect(() => {
    if (hold.error) notices.post(latestName.current, hold.error);
  }, [notices, latestName, hold.error]);

  const handlers: PressProps = { subject: props.subject ?? holdToRun?.name ?? (tag && `${tag.name} ${writes}`) };
  if (tag && !onPress) handlers.onPress = () => tag.write(writes);
  if (holdToRun) {
    handlers.onPressIn = (event) => {
      hold.onPressIn();
      return onPressIn?.(event);
    };
    // The stop goes first, whatever the app's own handler does.
    handlers.onPressOut = (event) => Promise.all([hold.onPressOut(), (async () => onPressOut?.(event))()]);
  }
  return { label, blocked: bound.blocked ?? hold.blocked, failed: hold.error !== undefined, handlers };
}
