import { checkProp, FUNCTION, oneOf, type ValueRule } from '@blitkit/core';
import { useInsertionEffect, useLayoutEffect, useState } from 'react';
import type { ControlLink, ControlOptions } from '../renderer/links.ts';
import { useRuntime } from '../runtime/runtime.ts';
import { useInputRouter } from './input-context.ts';

/** A control's state. Give it to the `control` prop of the Box that is its face. */
export interface Control {
  readonly pressed: boolean;
  /** It has the focus, and the focus is being shown. */
  readonly focused: boolean;
  readonly disabled: boolean;
  /** Takes the focus. */
  focus(): void;
}

/** What a Box reads from a control. */
export interface LinkedControl extends Control {
  readonly link: ControlLink;
  readonly ring: 'focus' | 'editing' | undefined;
}

const HANDLERS = ['onPress', 'onLongPress', 'onPressIn', 'onPressOut', 'onDrag', 'onTurn', 'onKey', 'onBack'] as const;
const DRAG_AXES: ValueRule = oneOf(['x', 'y', 'both']);

/** Makes a Box into a control that the pointer, keys and encoder work. Every built-in control is made with it. */
export function useControl(options: ControlOptions = {}): Control {
  for (const name of HANDLERS) checkProp(name, options[name], FUNCTION);
  checkProp('dragAxis', options.dragAxis, DRAG_AXES);
  const { invalidate } = useRuntime();
  const input = useInputRouter();
  const [pressed, setPressed] = useState(false);
  const [focused, setFocused] = useState(false);
  const [link] = useState<ControlLink>({ options, setPressed, setFocused });
  const disabled = Boolean(options.disabled);
  useInsertionEffect(() => {
    link.options = options;
  });
  useLayoutEffect(() => (disabled ? undefined : () => input.presses.cancel(link)), [input, link, disabled]);
  const showsRing = focused && !disabled && options.focusRing !== false;
  const control: LinkedControl = {
    pressed: pressed && !disabled,
    focused: focused && !disabled,
    disabled,
    focus(): void {
      if (link.node) input.focus.requestAfterLayout(link.node);
      invalidate();
    },
    link,
    ring: showsRing ? (options.editing ? 'editing' : 'focus') : undefined,
  };
  return control;
}
