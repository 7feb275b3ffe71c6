import type { ReactNode } from 'react';
import { useDirection } from '../../locale/direction.ts';
import { useLocale } from '../../locale/locale.tsx';
import { useTheme } from '../../theme/theme-context.tsx';
import { Button, type ButtonProps } from '../button/button.tsx';
import { Sign } from '../button/sign.tsx';
import { useNavigation } from './navigation.ts';

/** The props of `BackButton`. */
export interface BackButtonProps extends Omit<ButtonProps, 'onPress' | 'children'> {
  /** Default: the locale's word for back. */
  label?: string;
  /** False leaves the arrow alone. Default true. */
  showLabel?: boolean;
}

/** Goes back a page in the nearest Navigator. It is disabled on the first. */
export function BackButton({ label, showLabel = true, disabled, ...button }: BackButtonProps): ReactNode {
  const { canGoBack, back } = useNavigation();
  const { words } = useLocale();
  const { spacing } = useTheme();
  const direction = useDirection();
  const name = label ?? words.back;
  return (
    <Button name={name} paddingX={spacing} {...button} disabled={disabled || !canGoBack} onPress={back}>
      <Sign name={direction === 'rtl' ? 'right' : 'left'} />
      {showLabel ? name : null}
    </Button>
  );
}
