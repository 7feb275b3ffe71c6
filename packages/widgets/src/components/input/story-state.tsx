import { type InputProps, useClock } from '@blitkit/widgets';
import { type ComponentType, type ReactNode, useEffect, useState } from 'react';

type Machine = 'instant' | 'slow' | 'refusing';

const ANSWER_MS = 1200;

/** A story's `render` that keeps an input's value, as a machine of the given kind would. */
export function keptBy<Props extends InputProps<never> & { value?: unknown }>(
  machine: Machine,
  Input: ComponentType<Props>,
): (args: Props) => ReactNode {
  return function Kept(args: Props): ReactNode {
    const clock = useClock();
    const [value, setValue] = useState(args.value);
    useEffect(() => setValue(args.value), [args.value]);
    const ask = async (next: Props['value']): Promise<void> => {
      await new Promise<void>((resolve) => clock.after(ANSWER_MS, resolve));
      if (machine === 'refusing') throw new Error('The controller did not answer');
      setValue(next);
    };
    return <Input {...args} value={value} onChange={machine === 'instant' ? setValue : ask} />;
  };
}
