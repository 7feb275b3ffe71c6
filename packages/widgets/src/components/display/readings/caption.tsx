import { type FC, memo, type ReactNode } from 'react';
import { Label, type LabelProps } from '../../layout/label.tsx';

/** A component's name, and whether it is drawn. */
export interface CaptionProps {
  /** Its name, by which tests find it too. */
  label?: string;
  /** Write the label above it. Default false. */
  showLabel?: boolean;
}

/** A display component's label: one small, muted line. */
export const Caption: FC<LabelProps> = memo(function Caption({ children, ...label }: LabelProps): ReactNode {
  return children ? (
    <Label font="small" color="textMuted" wrap={false} {...label}>
      {children}
    </Label>
  ) : null;
});
