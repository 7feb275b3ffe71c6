import { type ReactNode, useRef, useState } from 'react';
import { useLocale } from '../../../locale/locale.tsx';
import { fillIn } from '../../../locale/words.ts';
import { useFailureText } from '../../../tags/failure-text.ts';
import { usePlant } from '../../../tags/plant-context.ts';
import { Keypad } from '../../input/entry/keypad.tsx';

interface PinPadProps {
  title: string;
  /** Why no PIN is taken now. */
  blocked?: string;
  /** Gives the reason if it is refused. */
  onPin(pin: string): string | undefined | Promise<string | undefined>;
  onCancel(): unknown;
}

const LONGEST_PIN = 12;

/** A keypad that starts empty again after each PIN. */
export function PinPad({ title, blocked, onPin, onCancel }: PinPadProps): ReactNode {
  const { words } = useLocale();
  const { shortestPin } = usePlant().access;
  const describe = useFailureText();
  const [{ tries, refusal }, setLast] = useState<{ tries: number; refusal?: string }>({ tries: 0 });
  const checking = useRef(false);
  const check = async (pin: string): Promise<void> => {
    checking.current = true;
    const reason = await Promise.resolve(onPin(pin)).catch(describe);
    checking.current = false;
    setLast({ tries: tries + 1, refusal: reason });
  };
  const submit = (pin: string): string | undefined => {
    if (blocked || checking.current) return undefined;
    if (pin.length < shortestPin) return fillIn(words.pinTooShort, { min: shortestPin });
    void check(pin);
    return undefined;
  };
  return (
    <Keypad
      key={tries}
      digitsOnly
      masked
      title={title}
      initial=""
      maxLength={LONGEST_PIN}
      refusal={refusal}
      blocked={blocked}
      onSubmit={submit}
      // Closing would not take back a PIN that is being checked or saved.
      onCancel={() => checking.current || onCancel()}
    />
  );
}
