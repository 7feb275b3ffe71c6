import { FUNCTION, requireProp } from '@blitkit/core';
import type { Role } from '@blitkit/plant';
import { type ReactNode, use, useEffect, useState } from 'react';
import { useLocale } from '../../locale/locale.tsx';
import { fillIn } from '../../locale/words.ts';
import { useLatest } from '../../runtime/use-latest.ts';
import { PlantContext, useObserved, usePlant } from '../../tags/plant-context.ts';
import { Dialog } from '../overlay/dialog.tsx';
import { RoleChoice } from './parts/log-in-steps.tsx';
import { PinPad } from './parts/pin-pad.tsx';

/** The props of `ChangePinDialog`. */
export interface ChangePinDialogProps {
  /** Default true. */
  open?: boolean;
  /** The new PIN is saved, or it was cancelled, or nobody is logged in. */
  onClose: () => unknown;
}

function NewPin({ role, onClose }: { role: Role; onClose(): unknown }): ReactNode {
  const [{ words }, { translate }] = [useLocale(), use(PlantContext)];
  const { access } = usePlant();
  const [first, setFirst] = useState<string>();
  const [saved, setSaved] = useState(false);
  if (saved) return <Dialog title={words.pinChanged} onClose={onClose} />;
  const take = async (pin: string): Promise<string | undefined> => {
    try {
      if (first === undefined) return undefined;
      if (pin !== first) return words.pinsDiffer;
      await access.changePin(role.name, pin);
      setSaved(true);
      return undefined;
    } finally {
      setFirst(first === undefined ? pin : undefined);
    }
  };
  const title = first === undefined ? fillIn(words.newPin, { role: translate(role.label) }) : words.repeatPin;
  return <PinPad title={title} onPin={take} onCancel={onClose} />;
}

/** Asks twice for a new PIN, for the role that is logged in or a lower one. */
export function ChangePinDialog({ open = true, onClose }: ChangePinDialogProps): ReactNode {
  requireProp('onClose', onClose, FUNCTION);
  const { words } = useLocale();
  const access = useObserved(usePlant().access);
  const roles = access.roles.filter(({ name }) => access.can(name));
  const [latest, nobody] = [useLatest(onClose), roles.length === 0];
  useEffect(() => {
    if (open && nobody) latest.current();
  }, [open, nobody, latest]);
  if (!open || nobody) return null;
  return (
    <RoleChoice title={words.changePin} roles={roles} onClose={onClose}>
      {(role) => <NewPin role={role} onClose={onClose} />}
    </RoleChoice>
  );
}
