import type { Role } from '@blitkit/plant';
import { type ReactNode, use, useState } from 'react';
import { useLocale } from '../../../locale/locale.tsx';
import { fillIn } from '../../../locale/words.ts';
import { PlantContext, useObserved, usePlant } from '../../../tags/plant-context.ts';
import { useTimeout } from '../../../time/hooks.ts';
import { Button } from '../../button/button.tsx';
import { Dialog } from '../../overlay/dialog.tsx';
import { PinPad } from './pin-pad.tsx';

interface RoleChoiceProps {
  title: string;
  roles: readonly Role[];
  onClose(): unknown;
  children(role: Role): ReactNode;
}

/** Asks which role is meant, unless there is only one. */
export function RoleChoice({ title, roles, onClose, children }: RoleChoiceProps): ReactNode {
  const [{ words }, { translate }] = [useLocale(), use(PlantContext)];
  const [chosen, setChosen] = useState<Role>();
  const role = roles.length === 1 ? roles[0] : roles.find((each) => each === chosen);
  if (role) return children(role);
  return (
    <Dialog title={title} onClose={onClose} actions={<Button onPress={() => onClose()}>{words.cancel}</Button>}>
      {roles.map((each) => (
        <Button key={each.name} onPress={() => setChosen(each)}>
          {translate(each.label)}
        </Button>
      ))}
    </Dialog>
  );
}

function LogInPad({ role, onClose }: { role: Role; onClose(loggedIn: boolean): unknown }): ReactNode {
  const [{ words }, { translate }] = [useLocale(), use(PlantContext)];
  const access = useObserved(usePlant().access);
  const [ticks, setTicks] = useState(0);
  const wait = access.waitFor(role.name);
  useTimeout(() => setTicks(ticks + 1), wait > 0 ? wait % 1000 || 1000 : undefined, ticks);
  const logIn = async (pin: string): Promise<string | undefined> => {
    const result = await access.logIn(role.name, pin);
    if (result === 'ok') onClose(true);
    return result === 'wrong' ? words.wrongPin : undefined;
  };
  return (
    <PinPad
      title={fillIn(words.enterPin, { role: translate(role.label) })}
      blocked={wait > 0 ? fillIn(words.waitToRetry, { seconds: Math.ceil(wait / 1000) }) : undefined}
      onPin={logIn}
      onCancel={() => onClose(false)}
    />
  );
}

interface LogInStepsProps {
  requires: string | undefined;
  onClose(loggedIn: boolean): unknown;
}

/** The choice of a role that is high enough, and then its PIN. */
export function LogInSteps({ requires, onClose }: LogInStepsProps): ReactNode {
  const { words } = useLocale();
  const { access } = usePlant();
  // This names the roles if there is no such one.
  access.can(requires);
  const roles = access.roles.slice(
    Math.max(
      0,
      access.roles.findIndex(({ name }) => name === requires),
    ),
  );
  return (
    <RoleChoice title={words.logIn} roles={roles} onClose={() => onClose(false)}>
      {(role) => <LogInPad role={role} onClose={onClose} />}
    </RoleChoice>
  );
}

interface RoleGate {
  /** Does something if the role is there. If not, it asks for a log-in, after which the operator must press again. */
  withRole(requires: string | undefined, action: () => unknown): void;
  readonly logIn: ReactNode;
}

export function useRoleGate(): RoleGate {
  const { access } = usePlant();
  const [wanted, setWanted] = useState<string>();
  return {
    withRole: (requires, action) => void (access.can(requires) ? action() : setWanted(requires)),
    logIn: wanted !== undefined && <LogInSteps requires={wanted} onClose={() => setWanted(undefined)} />,
  };
}
