import { checkProp, oneOf, POSITIVE, type Size, type ValueRule } from '@blitkit/core';
import { type ReactNode, useCallback, useState } from 'react';
import { useCommit } from '../../input/use-commit.ts';
import { useKeys } from '../../input/use-keys.ts';
import { useLocale } from '../../locale/locale.tsx';
import { useFaces, useFont, useTheme } from '../../theme/theme-context.tsx';
import { useTimeout } from '../../time/hooks.ts';
import { Button } from '../button/button.tsx';
import { DrawnBox, Row } from '../layout/box.tsx';
import { Failure } from '../layout/failure.tsx';
import { Label, labelled } from '../layout/label.tsx';
import { drawLineBorder } from '../layout/line-border.ts';
import { ScrollView } from '../layout/scroll-view.tsx';
import { Overlay, type OverlayProps } from './overlay.tsx';
import { DIALOG_PRIORITY } from './popup.tsx';

/** The props of `Dialog`. */
export interface DialogProps
  extends Pick<OverlayProps, 'open' | 'priority' | 'placement' | 'effect' | 'period' | 'width' | 'height' | 'testId'> {
  title?: string;
  /** Cancel or Escape was pressed; or OK, if there is no `onConfirm`. Neither works while a confirmation is pending. */
  onClose?: () => unknown;
  /** Adds a confirming button. Close the dialog from here. If a promise that it returns rejects, the dialog shows why. */
  onConfirm?: () => unknown;
  /** Milliseconds after which a pending confirmation counts as of unknown outcome, and can be closed. Default 10,000. */
  timeout?: number;
  /** The role that may confirm. It may have been logged out since the dialog was opened. */
  requires?: string;
  confirmLabel?: string;
  cancelLabel?: string;
  /** Of the confirming button. Default `primary`. */
  tone?: 'primary' | 'danger';
  /** @deprecated Use `tone="danger"`. */
  danger?: boolean;
  /** Your own buttons, in place of the usual ones. */
  actions?: ReactNode;
  /** Text or components. They scroll if they are too tall. */
  children?: ReactNode;
}

// At 480x272 in RGB565 it fits the PIP layer up to a height of 200.
const WIDTH = 320;
const TIMEOUT = 10_000;
const TONE: ValueRule = oneOf(['primary', 'danger']);

/** A modal question or notice. The focus starts on its first control, which is Cancel unless its body has any. */
export function Dialog(props: DialogProps): ReactNode {
  const {
    title,
    onClose,
    onConfirm,
    timeout,
    requires,
    confirmLabel,
    cancelLabel,
    tone,
    danger,
    actions,
    children,
    ...overlay
  } = props;
  if (timeout !== Infinity) checkProp('timeout', timeout, POSITIVE);
  checkProp('tone', tone, TONE);
  const { radius, spacing } = useTheme();
  const { borderWidth } = useFaces().dialog;
  return (
    <Overlay
      role="dialog"
      name={title}
      modal
      priority={DIALOG_PRIORITY}
      inset={spacing}
      width={WIDTH}
      radius={radius}
      {...(borderWidth > 0 && { borderColor: 'outline', borderWidth })}
      onClose={(cause) => cause === 'escape' && onClose?.()}
      {...overlay}
    >
      <DialogBody {...props} />
    </Overlay>
  );
}

// Mounted only while the dialog is open, so a failure is not shown again the next time.
function DialogBody(props: DialogProps): ReactNode {
  const { title, onClose, onConfirm, confirmLabel, cancelLabel, timeout = TIMEOUT, actions, children } = props;
  const { colors, spacing, controlHeight } = useTheme();
  const { frame } = useFaces().dialog;
  const { words } = useLocale();
  const font = useFont('lineDraw');
  const { status, error, commit } = useCommit(false, () => onConfirm?.(), title ?? confirmLabel);
  const [overdue, setOverdue] = useState(false);
  const pending = status === 'pending';
  if (overdue && !pending) setOverdue(false);
  useTimeout(() => setOverdue(true), pending && timeout < Infinity ? timeout : undefined);
  // Closing would not take the write back.
  const writing = pending && !overdue;
  useKeys((key) => key === 'Escape' && writing);
  const draw = useCallback(
    (size: Size) => (frame ? drawLineBorder(size, { style: frame, font, color: colors.outline }) : []),
    [frame, font, colors],
  );
  const minWidth = 2.25 * controlHeight;
  const usualActions = (onClose || onConfirm) && (
    <>
      {onClose && (
        <Button
          minWidth={minWidth}
          tone={onConfirm ? 'default' : 'primary'}
          disabled={writing}
          onPress={() => onClose()}
        >
          {overdue ? words.close : onConfirm ? (cancelLabel ?? words.cancel) : (confirmLabel ?? words.ok)}
        </Button>
      )}
      {onConfirm && (
        <Button
          minWidth={minWidth}
          tone={props.tone ?? (props.danger ? 'danger' : 'primary')}
          commitStatus={status}
          disabled={pending}
          requires={props.requires}
          onPress={() => commit(true)}
        >
          {confirmLabel ?? words.ok}
        </Button>
      )}
    </>
  );
  const buttons = actions ?? usualActions;
  return (
    <DrawnBox flexGrow={1} flexShrink={1} padding={spacing * 1.75} gap={spacing} draw={draw}>
      {title ? (
        <Label role="heading" font="title">
          {title}
        </Label>
      ) : null}
      <ScrollView flexGrow={1} gap={spacing}>
        {labelled(children)}
      </ScrollView>
      <Failure error={overdue ? words.outcomeUnknown : error} />
      {buttons ? (
        <Row justifyContent="flex-end" flexWrap="wrap" gap={spacing} marginTop={spacing / 2}>
          {buttons}
        </Row>
      ) : null}
    </DrawnBox>
  );
}
