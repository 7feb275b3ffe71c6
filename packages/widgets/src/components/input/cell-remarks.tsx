import { type ReactNode, useEffect } from 'react';
import { useInputRouter } from '../../input/input-context.ts';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { HOURGLASS } from '../icon/hourglass.ts';
import { Icon } from '../icon/icon.tsx';
import { maskOf } from '../icon/mask-art.ts';

/** What an input has to say besides its value. */
export interface RemarksProps {
  name: string | undefined;
  /** Why its commit failed. */
  error: string | undefined;
  /** Why it cannot be used. */
  blocked: string | undefined;
  /** Whether its tag is stale or bad. */
  outdated: boolean;
}

const PADLOCK = maskOf('..###.. .#...#. .#...#. .#...#. ####### ###.### ###.### ####### #######');

/** A cell has no room for words: a sign says why its input cannot be used, and a failure becomes a notice. */
export function CellRemarks({ remarks, ...item }: { remarks: RemarksProps } & ItemProps): ReactNode {
  const { name, error, blocked, outdated } = remarks;
  const { notices } = useInputRouter();
  useEffect(() => {
    if (error) notices.post(name, error);
  }, [notices, error]);
  if (!blocked) return null;
  return (
    <Icon mask={outdated ? HOURGLASS : PADLOCK} color={outdated ? 'warning' : 'textMuted'} label={blocked} {...item} />
  );
}
