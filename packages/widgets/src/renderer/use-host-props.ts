import { useRef } from 'react';
import type { HostProps } from './host-node.ts';

type Props = Readonly<Record<string, unknown>>;

interface Memo {
  readonly props: Props;
  /** How many of them are set, apart from `children`. */
  readonly count: number;
  readonly inputs: readonly unknown[];
  readonly host: HostProps;
}

/** How many props are set, or -1 if one differs from `last`. */
function countIfSame(props: Props, last: Props): number {
  let count = 0;
  for (const name in props) {
    const value = props[name];
    if (value === undefined || name === 'children') continue;
    if (!Object.is(value, last[name])) return -1;
    count++;
  }
  return count;
}

function sameInputs(a: readonly unknown[], b: readonly unknown[]): boolean {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/**
 * A host node's props, made again only when a prop other than `children`, or one of `inputs`, has changed. Most of a
 * screen is the same from one value to the next, and is then neither checked again nor compared with the tree.
 */
export function useHostProps(given: object, inputs: readonly unknown[], make: () => HostProps): HostProps {
  const props = given as Props;
  const memo = useRef<Memo>(undefined);
  const last = memo.current;
  if (last && countIfSame(props, last.props) === last.count && sameInputs(inputs, last.inputs)) return last.host;
  const host = make();
  memo.current = { props, count: countIfSame(props, props), inputs, host };
  return host;
}
