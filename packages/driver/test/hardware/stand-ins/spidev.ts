import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Emulator } from 'blitkit/driver';
import { compile, serveWire } from './wire.ts';

export const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));

export const buildKernel = (folder: string) =>
  compile(join(folder, 'spidev.so'), '-shared', '-fPIC', '-U_FORTIFY_SOURCE', here('spidev-kernel.cpp'));

/** Runs a program in a Node whose /dev/spidev9.0 leads to the emulator. */
export function spawnOnSpidev(kernel: string, emulator: Emulator, args: string[], bufsiz = 4096) {
  writeFileSync(`${kernel}.${bufsiz}`, `${bufsiz}\n`);
  const loader = args[0].endsWith('.ts') ? ['--import', 'tsx'] : [];
  const child = spawn(process.execPath, [...loader, ...args], {
    cwd: here('../../../../..'),
    env: { ...process.env, LD_PRELOAD: kernel, SPIDEV_BUFSIZ: `${bufsiz}`, SPIDEV_BUFSIZ_FILE: `${kernel}.${bufsiz}` },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe', 'pipe', 'ipc'],
    serialization: 'advanced',
  });
  let counts = '';
  child.stdio[4].on('data', (chunk) => {
    counts += chunk;
  });
  /** How many transfers each message has held since the last call. */
  const takeMessages = async () => {
    await new Promise((resolve) => setTimeout(resolve, 20));
    const messages = counts.split('\n').filter(Boolean).map(Number);
    counts = '';
    return messages;
  };
  return { child, takeMessages, ...serveWire(child.stdio[3], emulator) };
}

/** The spidev transport of such a process, to be called from this one. */
export function remoteSpidev(kernel: string, emulator: Emulator, bufsiz?: number) {
  const remote = spawnOnSpidev(kernel, emulator, [here('spidev-process.ts')], bufsiz);
  remote.child.stderr.pipe(process.stderr);
  const call = (method: string, ...args) =>
    new Promise((resolve, reject) => {
      remote.child.once('message', ({ result, error }) => (error ? reject(new Error(error)) : resolve(result)));
      remote.child.send({ method, args });
    });
  const transport = { run: (steps) => call('run', steps), close: () => call('close') };
  return { ...remote, call, transport, stop: () => remote.child.kill() };
}
