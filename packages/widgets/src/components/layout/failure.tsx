import type { ReactNode } from 'react';
import { Label } from './label.tsx';

// Enough for a sentence in the narrow column beside a field in portrait.
const MOST_LINES = 6;

/** Why a write failed, or nothing if it did not. */
export function Failure({ error }: { error: string | undefined }): ReactNode {
  if (!error) return null;
  return (
    <Label role="alert" font="small" color="danger" maxLines={MOST_LINES}>
      {error}
    </Label>
  );
}
