import { useState } from 'react';
import { useInputRouter } from '../../../input/input-context.ts';
import { type Control, useControl } from '../../../input/use-control.ts';
import type { ControlLink, PressEvent } from '../../../renderer/links.ts';

/**
 * The control that moves a caret: by a touch, or by turns after a long push on any key, until the next push. It is no
 * stop for the encoder otherwise, so the way round the keys is no longer for it.
 */
export function useCaretControl(onTouch: (x: number) => void, onTurn: (steps: number) => void): Control {
  const { focus } = useInputRouter();
  const [steering, setSteering] = useState<{ from: ControlLink | undefined }>();
  const end = (): boolean => {
    setSteering(undefined);
    if (steering?.from?.node) focus.requestAfterLayout(steering.from.node);
    return true;
  };
  const follow = ({ source, x }: PressEvent): unknown => source === 'pointer' && onTouch(x);
  const control = useControl({
    subject: 'caret',
    focusable: steering !== undefined,
    focusRing: false,
    editing: true,
    onPressIn: follow,
    onDrag: follow,
    onPress: ({ source }) => source === 'key' && end(),
    onKey: (key) => key === 'Escape' && end(),
    onTurn(steps): boolean {
      onTurn(steps);
      return true;
    },
    onBlur: () => setSteering(undefined),
    onBack(): void {
      setSteering({ from: focus.shown });
      control.focus();
    },
  });
  return control;
}
