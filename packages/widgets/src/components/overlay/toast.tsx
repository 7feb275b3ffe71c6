import { checkProp, oneOf, POSITIVE, type ValueRule } from '@blitkit/core';
import { Children, type ReactNode, useState } from 'react';
import { useControl } from '../../input/use-control.ts';
import { useFaces, useTheme } from '../../theme/theme-context.tsx';
import { useTimeout } from '../../time/hooks.ts';
import { Box } from '../layout/box.tsx';
import { labelled } from '../layout/label.tsx';
import { Overlay, type OverlayProps } from './overlay.tsx';

/** The props of `Toast`. */
export interface ToastProps
  extends Pick<OverlayProps, 'open' | 'priority' | 'placement' | 'inset' | 'effect' | 'period' | 'testId'> {
  /** Default `info`. */
  tone?: 'info' | 'ok' | 'warning' | 'danger';
  /** Milliseconds until it goes; `Infinity` waits for a tap. Default 3000. New text starts the time again. */
  duration?: number;
  /** Its time is up, or it was tapped. It goes whether or not `open` is then set to false. */
  onClose?: () => unknown;
  children?: ReactNode;
}

const TOAST_PRIORITY = 20;
const TONE: ValueRule = oneOf(['info', 'ok', 'warning', 'danger']);

/** A short message that fades in, and out again by itself. It takes no focus and blocks nothing around it. */
export function Toast({
  open = true,
  tone = 'info',
  duration = 3000,
  onClose,
  children,
  ...overlay
}: ToastProps): ReactNode {
  checkProp('tone', tone, TONE);
  if (duration !== Infinity) checkProp('duration', duration, POSITIVE);
  const { spacing, radius, controlHeight } = useTheme();
  const face = useFaces().toast;
  const text = Children.toArray(children)
    .filter((child) => typeof child !== 'object')
    .join('');
  const [dismissed, setDismissed] = useState<string>();
  if (dismissed !== undefined && (!open || dismissed !== text)) setDismissed(undefined);
  const showing = open && dismissed === undefined;
  // It keeps its last words while it fades out, even if the app has already cleared them.
  const [last, setLast] = useState({ text, tone, children });
  if (showing && (last.text !== text || last.tone !== tone)) setLast({ text, tone, children });
  const shown = showing ? { tone, children } : last;

  const close = (): unknown => {
    setDismissed(text);
    return onClose?.();
  };
  useTimeout(close, showing && duration < Infinity ? duration : undefined, text);
  const control = useControl({ focusable: false, onPress: close });
  return (
    <Overlay
      role="status"
      open={showing}
      priority={TOAST_PRIORITY}
      placement="bottom"
      effect="fade"
      inset={spacing * 1.5}
      flexDirection="row"
      alignItems="center"
      gap={spacing}
      minHeight={controlHeight}
      paddingX={spacing * 1.75}
      paddingY={spacing}
      radius={radius}
      borderColor={face.borderInTone ? shown.tone : 'outline'}
      control={control}
      {...overlay}
    >
      <Box width={10} height={10} radius={face.dotRadius} background={shown.tone} />
      {labelled(shown.children)}
    </Overlay>
  );
}
