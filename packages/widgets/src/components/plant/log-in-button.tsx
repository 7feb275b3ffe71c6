import { type ReactNode, use, useState } from 'react';
import { useLocale } from '../../locale/locale.tsx';
import type { PressProps } from '../../renderer/links.ts';
import { PlantContext, useObserved, usePlant } from '../../tags/plant-context.ts';
import { Button, type ButtonProps } from '../button/button.tsx';
import { Dialog } from '../overlay/dialog.tsx';
import { ChangePinDialog } from './change-pin-dialog.tsx';
import { LogInDialog } from './log-in-dialog.tsx';

/** The props of `LogInButton`: those of a Button's look. `children` take the place of its words. */
export type LogInButtonProps = Omit<ButtonProps, Exclude<keyof PressProps, 'disabled' | 'autoFocus' | 'hotkey'>>;

/** Logs in. It then shows the role, and offers to log out, to take another role, or to change a PIN. */
export function LogInButton({ children, ...button }: LogInButtonProps): ReactNode {
  const [{ words }, { translate }] = [useLocale(), use(PlantContext)];
  const access = useObserved(usePlant().access);
  const [step, setStep] = useState<'logIn' | 'menu' | 'changePin'>();
  const { role, roles } = access;
  const close = (): void => setStep(undefined);
  if (step === 'menu' && !role) close();
  const text = role ? translate(role.label) : words.logIn;
  const menu = (
    <>
      <Button onPress={close}>{words.close}</Button>
      <Button tone="primary" onPress={() => access.logOut()}>
        {words.logOut}
      </Button>
    </>
  );
  return (
    <>
      <Button name={text} {...button} onPress={() => setStep(role ? 'menu' : 'logIn')}>
        {children ?? text}
      </Button>
      <Dialog open={step === 'menu'} title={text} onClose={close} actions={menu}>
        {roles.length > 1 && <Button onPress={() => setStep('logIn')}>{words.logIn}</Button>}
        <Button onPress={() => setStep('changePin')}>{words.changePin}</Button>
      </Dialog>
      <LogInDialog open={step === 'logIn'} onClose={close} />
      <ChangePinDialog open={step === 'changePin'} onClose={close} />
    </>
  );
}
