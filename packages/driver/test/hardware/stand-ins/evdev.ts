import { execFileSync } from 'node:child_process';
import { closeSync, constants, openSync, rmSync, write, writeSync } from 'node:fs';
import { promisify } from 'node:util';

type Record = readonly [type: number, code: number, value: number];

export const SYNC: Record = [0, 0, 0];
export const key = (code: number, value: number): Record => [1, code, value];
export const relative = (code: number, value: number): Record => [2, code, value];
export const absolute = (code: number, value: number): Record => [3, code, value];
export const press = (x: number, y: number) => [key(0x14a, 1), absolute(0, x), absolute(1, y), SYNC];
export const LIFT = [key(0x14a, 0), SYNC];

/** `struct input_event`s: a time, then type, code and value. */
export function records(list: readonly Record[], size = 24) {
  const bytes = Buffer.alloc(size * list.length, 0x5a);
  for (const [i, [type, code, value]] of list.entries()) {
    bytes.writeUInt16LE(type, (i + 1) * size - 8);
    bytes.writeUInt16LE(code, (i + 1) * size - 6);
    bytes.writeInt32LE(value, (i + 1) * size - 4);
  }
  return bytes;
}

/** A named pipe that stands in for an event device. */
export function plugInput(path: string) {
  execFileSync('mkfifo', [path]);
  const descriptor = openSync(path, constants.O_RDWR);
  return {
    path,
    send: (...list: Record[]) => writeSync(descriptor, records(list)),
    /** Resolves once the reader has taken what was sent: only then can a pipe take more than it holds. */
    drained: () => promisify(write)(descriptor, Buffer.alloc(24 * 3000)),
    unplug: () => {
      closeSync(descriptor);
      rmSync(path);
    },
  };
}
