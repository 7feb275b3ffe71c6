import type { ReactNode } from 'react';
import { Label } from './label.tsx';

/** Why a write failed, or nothing if it did not. */
export function Failure({ error }: { error: string | undefined }): ReactNode {
  if (!error) return null;
  return (
    <Label role="alert" font="small" color="danger" maxLines={2}>
      {error}
    </Label>
  );
}
