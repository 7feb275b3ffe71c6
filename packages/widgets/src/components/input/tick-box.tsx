import type { ReactNode } from 'react';
import type { Commit } from '../../input/use-commit.ts';
import type { Control } from '../../input/use-control.ts';
import { useTheme } from '../../theme/theme-context.tsx';
import { Sign } from '../button/sign.tsx';
import { Box } from '../layout/box.tsx';
import { Label } from '../layout/label.tsx';
import { edgeColor, FocusRing } from './field.tsx';

interface TickBoxProps {
  shape: 'square' | 'round';
  /** `undefined` if that is not known. */
  ticked: boolean | undefined;
  status: Commit<unknown>['status'];
  control: Control;
}

const SIZE = 22;
const DOT = 8;

/** The mark of a checkbox or a radio button. */
export function TickBox({ shape, ticked, status, control }: TickBoxProps): ReactNode {
  const theme = useTheme();
  const { pressed, disabled } = control;
  const radius = shape === 'round' ? SIZE / 2 : Math.min(theme.radius, 4);
  const filled = ticked && status !== 'pending' && !disabled;
  const face = filled ? (pressed ? 'accentPressed' : 'accent') : pressed ? 'controlPressed' : 'field';
  const ink = filled ? 'onAccent' : disabled ? 'textDisabled' : 'textMuted';
  return (
    <FocusRing control={control} radius={radius}>
      <Box
        width={SIZE}
        height={SIZE}
        radius={radius}
        alignItems="center"
        justifyContent="center"
        background={disabled ? 'controlDisabled' : face}
        borderColor={filled && status === 'idle' ? undefined : edgeColor(status, disabled)}
      >
        {ticked === undefined && (
          <Label font="small" color="textMuted">
            ?
          </Label>
        )}
        {ticked && shape === 'square' && <Sign name="check" color={ink} />}
        {ticked && shape === 'round' && <Box width={DOT} height={DOT} radius={DOT} background={ink} />}
      </Box>
    </FocusRing>
  );
}
