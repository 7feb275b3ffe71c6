import { checkProp, FUNCTION, requireProp, TEXT } from '@blitkit/core';
import type { ReactNode } from 'react';
import { LogInSteps } from './parts/log-in-steps.tsx';

/** The props of `LogInDialog`. */
export interface LogInDialogProps {
  /** Default true. */
  open?: boolean;
  /** The lowest role to offer. Default: all. */
  requires?: string;
  /** Somebody has logged in, or it was cancelled. */
  onClose: (loggedIn: boolean) => unknown;
}

/** Asks for a role and its PIN. After wrong tries it counts the delay down. */
export function LogInDialog({ open = true, requires, onClose }: LogInDialogProps): ReactNode {
  checkProp('requires', requires, TEXT);
  requireProp('onClose', onClose, FUNCTION);
  return open && <LogInSteps requires={requires} onClose={onClose} />;
}
