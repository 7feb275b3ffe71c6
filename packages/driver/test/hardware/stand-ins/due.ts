import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Emulator } from 'blitkit/driver';
import { compile, serveWire } from './wire.ts';

const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const sketch = here('../../../firmware/blitkit_bridge');
let boards = 0;

/** Compiles the sketch that users upload, .ino and all, against a stand-in for the board. */
export function buildDue(output: string, ...flags: string[]) {
  const sources = readdirSync(sketch).filter((name) => /\.(cpp|ino)$/.test(name));
  const paths = sources.map((name) => join(sketch, name));
  return compile(output, ...flags, `-I${here('due')}`, here('due/board.cpp'), '-x', 'c++', ...paths);
}

export async function startDue(program: string, emulator: Emulator, port: 'native' | 'programming', deafMs = 0) {
  const path = join(dirname(program), `tty${boards++}`);
  const child = spawn(program, [path, port, `${deafMs}`], { stdio: ['pipe', 'pipe', 'inherit', 'pipe'] });
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  /**
   * `plug`, `unplug`, `stopReading` from USB, `idle` for `count` milliseconds, or a fault that strikes after `count` more bytes: `dropIn`, `damageIn`, `dropOut`, `damageOut`,
   * `stall`, `unplugIn`, `restartIn`. Gives the board's counters.
   */
  const order = async (name = 'count', count = 0) => {
    child.stdin.write(`${name} ${count}\n`);
    const counters = JSON.parse((await replies.next()).value);
    // Writes to the chip came by another pipe, and may be a turn of the event loop behind.
    await new Promise(setImmediate);
    return counters;
  };
  const wire = serveWire(child.stdio[3], emulator);
  await order();
  return { path, device: `serial:${path}`, order, stop: () => child.stdin.end(), ...wire };
}
