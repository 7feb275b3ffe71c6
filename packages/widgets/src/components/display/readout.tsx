import type { ReactNode } from 'react';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { ReadingBox, type ReadingStyle } from './readings/reading-box.tsx';
import { type ReadingProps, useReading } from './readings/use-reading.ts';

/** The props of `Readout`. */
export interface ReadoutProps extends ReadingProps, ReadingStyle, ItemProps {}

/** A number with its unit, which shows when it is past a limit, stale or missing. */
export function Readout(props: ReadoutProps): ReactNode {
  const [reading, others] = useReading(props);
  return <ReadingBox role="status" name={reading.label} value={reading.value} reading={reading} {...others} />;
}
