import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Duplex } from 'node:stream';
import { BusError, type Emulator } from 'blitkit/driver';
import { canRun } from '../../../../../test/programs.ts';

const HEADER_BYTES = 16;

export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'blitkit-hardware-'));

function whatIsMissing(name: string) {
  if (process.platform !== 'linux') return 'Linux';
  if (spawnSync('g++', ['--version']).error) return 'g++';
  const path = JSON.stringify(createRequire(import.meta.url).resolve.paths(name));
  const loads = spawnSync(process.execPath, ['-e', `require(require.resolve('${name}', { paths: ${path} }))`]);
  return loads.status === 0 ? undefined : `the package ${name}`;
}

/** Whether tests that need a compiler and this optional package can run. Says why not. */
export function toolsFor(tests: string, name: string) {
  return canRun(tests, whatIsMissing(name));
}

export function compile(output: string, ...args: string[]) {
  execFileSync('g++', ['-std=gnu++11', '-Wall', '-Wextra', '-Werror', '-o', output, ...args]);
  return output;
}

/** Plays a stand-in's transactions on an emulator, and keeps what they were and what rules they broke. */
export function serveWire(socket: Duplex, emulator: Emulator) {
  const log = { transactions: [] as { sent: Buffer; hertz: number }[], broken: [] as string[] };
  let pending = Buffer.alloc(0);
  socket.on('error', () => {});
  socket.on('data', (chunk) => {
    pending = Buffer.concat([pending, chunk]);
    while (pending.length >= HEADER_BYTES && pending.length >= HEADER_BYTES + pending.readUInt32LE(0)) {
      const [length, hertz, idleMicros, wantsAnswer] = [0, 4, 8, 12].map((at) => pending.readUInt32LE(at));
      const sent = pending.subarray(HEADER_BYTES, HEADER_BYTES + length);
      pending = pending.subarray(HEADER_BYTES + length);
      log.transactions.push({ sent, hertz });
      emulator.advance(idleMicros / 1000);
      const answer = Buffer.alloc(1 + length);
      try {
        answer.set(emulator.transfer(sent, hertz), 1);
        answer[0] = 1;
      } catch (error) {
        if (!(error instanceof BusError)) log.broken.push(error.message);
      }
      if (wantsAnswer) socket.write(answer);
    }
  });
  return log;
}
