import { textWidth } from '@blitkit/fonts';
import type { Tag } from '@blitkit/plant';
import { type ReactNode, use, useMemo } from 'react';
import type { Commit } from '../../input/use-commit.ts';
import type { Control } from '../../input/use-control.ts';
import type { ItemProps } from '../../renderer/layout-props.ts';
import type { ColorProp } from '../../theme/theme.ts';
import { useFont, useTheme } from '../../theme/theme-context.tsx';
import { Box, type BoxProps, Column, Row } from '../layout/box.tsx';
import { Failure } from '../layout/failure.tsx';
import { CELL_MARGIN, InCellContext } from '../layout/in-cell.ts';
import { Label } from '../layout/label.tsx';
import { useRoom } from '../layout/use-room.ts';
import { CellRemarks, type RemarksProps } from './cell-remarks.tsx';

/** What every input takes. */
export interface InputProps<Value> extends ItemProps {
  /** Gives it its value and description, and takes its writes. Its own props win, and are in the tag's stored unit. */
  tag?: Tag;
  /** The role that may use it. */
  requires?: string;
  /** Shown beside it, and its name in tests. */
  label?: string;
  /** False keeps `label` as its name and its editor's title alone. Default true. */
  showLabel?: boolean;
  disabled?: boolean;
  /** Takes the focus when it appears. */
  autoFocus?: boolean;
  /** If it returns a promise, the input shows the new value as pending; if that rejects, the old value and why. */
  onChange?: (value: Value) => unknown;
}

export interface CaptionProps extends RemarksProps {
  /** Its name, if that is to be drawn. */
  label: string | undefined;
  disabled: boolean | undefined;
}

/** Why an input cannot be used, and why its commit failed. */
export function Remarks({ blocked, error }: CaptionProps): ReactNode {
  return (
    <>
      {blocked ? (
        <Label role="note" font="small" color="textMuted">
          {blocked}
        </Label>
      ) : null}
      {error ? <Failure error={error} /> : null}
    </>
  );
}

// Words of the scripts that space them, as far as a hyphen of either kind.
const WORDS = /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{M}]+[-\u00ad]?/gu;

/**
 * An input's label, and its remarks under it. One line of those fits the input's height. The label takes smaller type
 * rather than have a word split.
 */
export function Caption(caption: CaptionProps): ReactNode {
  const { label, error, blocked, disabled } = caption;
  const font = useFont();
  const longestWord = useMemo(
    () =>
      Math.max(0, ...(String(label).match(WORDS) ?? []).map((word) => textWidth(font, word.replace('\u00ad', '-')))),
    [label, font],
  );
  const [room, onLayout] = useRoom(label ? longestWord : 0);
  const narrow = room < longestWord;
  if (use(InCellContext)) return <CellRemarks remarks={caption} />;
  if (!label && !error && !blocked) return null;
  return (
    <Column flexGrow={1} flexShrink={1} justifyContent="center" onLayout={onLayout}>
      {label ? (
        <Label font={narrow ? 'small' : undefined} color={disabled ? 'textDisabled' : 'text'}>
          {label}
        </Label>
      ) : null}
      {/* It goes on asking for the width, so that it grows back when there is room. */}
      {narrow ? <Box width={longestWord} /> : null}
      {error || blocked ? <Remarks {...caption} /> : null}
    </Column>
  );
}

interface FieldProps extends ItemProps {
  caption: CaptionProps;
  /** How much of the row the input takes when it has a label. */
  inputWidth: BoxProps['width'];
  children: ReactNode;
}

/** Sets an input after its label. Without a label the input has the whole width. */
export function Field({ caption, inputWidth, children, ...item }: FieldProps): ReactNode {
  const { label } = caption;
  const { spacing } = useTheme();
  if (use(InCellContext))
    return (
      <Box flex={1} alignSelf="stretch" justifyContent="center" marginY={CELL_MARGIN} {...item}>
        {children}
        <CellRemarks remarks={caption} position="absolute" top={3} start={4} />
      </Box>
    );
  return (
    <Box
      flexDirection={label ? 'row' : undefined}
      alignItems={label ? 'center' : undefined}
      gap={label ? spacing : 2}
      {...item}
    >
      {label ? <Caption {...caption} /> : null}
      <Box width={label ? inputWidth : undefined} maxWidth={label ? '65%' : undefined}>
        {children}
      </Box>
      {label ? null : <Remarks {...caption} />}
    </Box>
  );
}

/** The edge of an input, which tells how its commit stands. */
export function edgeColor(status: Commit<unknown>['status'], disabled: boolean | undefined): ColorProp {
  if (status === 'idle') return disabled ? 'border' : 'outline';
  return status === 'failed' ? 'danger' : 'warning';
}

interface FieldBoxProps extends BoxProps {
  control: Control;
  commitStatus: Commit<unknown>['status'];
}

/** The box around the value of an input that opens an editor. */
export function FieldBox(props: FieldBoxProps): ReactNode {
  const { spacing, radius, controlHeight } = useTheme();
  const { control, commitStatus } = props;
  const inCell = use(InCellContext);
  return (
    <Row
      alignItems="center"
      gap={spacing / 2}
      paddingX={inCell ? spacing / 2 : spacing + 2}
      flexGrow={inCell ? 1 : undefined}
      minHeight={inCell ? undefined : controlHeight}
      minWidth={inCell ? undefined : 2 * controlHeight}
      radius={radius}
      background={control.pressed ? 'control' : control.disabled ? 'controlDisabled' : 'field'}
      borderColor={edgeColor(commitStatus, control.disabled)}
      {...props}
    />
  );
}

interface FocusRingProps {
  control: Control;
  radius: number;
  children: ReactNode;
}

/** A focus ring around the small mark of a control whose whole row can be pressed. */
export function FocusRing({ control, radius, children }: FocusRingProps): ReactNode {
  const [ring, space] = [2, 1];
  return (
    <Box
      radius={radius && radius + ring + space}
      {...(control.focused ? { borderColor: 'focus', borderWidth: ring, padding: space } : { padding: ring + space })}
    >
      {children}
    </Box>
  );
}
