import { Column, Label } from 'blitkit/widgets';
import { cloneElement, type ReactElement, type ReactNode } from 'react';
import { useShape } from '../use-shape.ts';

interface SettingProps {
  label: string;
  children: ReactElement<{ label?: string; showLabel?: boolean }>;
}

/** Labels an input: beside it, or above it where a long word would not fit there. */
export function Setting({ label, children }: SettingProps): ReactNode {
  const { narrow, upright } = useShape();
  const above = narrow && upright;
  return (
    <Column gap={2}>
      {above && <Label>{label}</Label>}
      {cloneElement(children, { label, showLabel: !above })}
    </Column>
  );
}
