import { loadOptional } from '@blitkit/core/node';
import { ABS, BTN } from '../codes.ts';
import { type Contact, MOST_CONTACTS } from './contact.ts';

/** What the kernel holds of a touch screen, and so will not send again. What is absent is not known. */
export interface TouchState {
  readonly x?: number;
  readonly y?: number;
  readonly pressure?: number;
  readonly buttonDown?: boolean;
  /** The slot that records are about until they name another. */
  readonly slot?: number;
  readonly slots?: readonly Contact[];
}

/** Fills `answer`, or gives false if the device refuses the request. */
export type Ioctl = (descriptor: number, request: number, answer: Int32Array) => boolean;

interface Koffi {
  load(library: null): { func(declaration: string): (...values: unknown[]) => number };
}

// From Linux's input.h: EVIOCGMTSLOTS, EVIOCGKEY and EVIOCGABS.
const REQUEST = { slots: 0x0a, keys: 0x18, axis: 0x40 } as const;
const AXIS_WORDS = 6;
const KEY_WORDS = 24;

/** Node has no `ioctl` of its own. Rejects if the package that gives it is absent. */
export async function loadIoctl(): Promise<Ioctl> {
  const koffi = await loadOptional<Koffi>('koffi', 'Run "npm install koffi"');
  const ioctl = koffi.load(null).func('int ioctl(int, unsigned long, ...)');
  return (descriptor, request, answer) => ioctl(descriptor, request, 'void *', answer) >= 0;
}

/** Asks the kernel. Gives nothing for a device without axes, a pipe or a file. */
export function readTouchState(ioctl: Ioctl, descriptor: number): TouchState | undefined {
  const ask = (request: number, words: number, first = 0): Int32Array | undefined => {
    const answer = new Int32Array(words).fill(first, 0, 1);
    const encoded = 2 ** 31 + (answer.byteLength << 16) + ('E'.charCodeAt(0) << 8) + request;
    return ioctl(descriptor, encoded, answer) ? answer : undefined;
  };
  const [x, y, pressure, slot] = [ABS.x, ABS.y, ABS.pressure, ABS.slot].map((axis) =>
    ask(REQUEST.axis + axis, AXIS_WORDS),
  );
  if (!x || !y) return undefined;
  const keys = ask(REQUEST.keys, KEY_WORDS) ?? [];
  const buttonDown = [BTN.touch, BTN.left].some((code) => (keys[code >> 5] >> (code & 31)) & 1);
  const single = { x: x[0], y: y[0], pressure: pressure?.[0], buttonDown };
  const [current = 0, , highest = 0] = slot ?? [];
  const count = Math.min(highest + 1, MOST_CONTACTS);
  const [ids, xs, ys] = [ABS.trackingId, ABS.contactX, ABS.contactY].map((axis) =>
    ask(REQUEST.slots, 1 + count, axis)?.subarray(1),
  );
  if (!ids || !xs || !ys) return single;
  return { ...single, slot: current, slots: Array.from(ids, (id, i) => ({ id, x: xs[i], y: ys[i] })) };
}
