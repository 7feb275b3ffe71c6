import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { findProgram } from '../../../test/programs.ts';
import type { Witness } from './witness.ts';

export type Random = () => number;

/** A link to a device, and all that can go wrong on the way. */
export interface Route {
  /** Each resolves when it has struck and is over. */
  readonly faults: Readonly<Record<string, () => Promise<unknown>>>;
  close(): Promise<void>;
}

export type OpenRoute = (witness: Witness, random: Random, folder: string) => Promise<Route>;

/** A server on localhost. */
export interface Listener {
  readonly port: number;
  readonly sockets: ReadonlySet<Socket>;
  close(): Promise<unknown>;
}

export const below = (random: Random, limit: number): number => Math.floor(random() * limit);
export const noise = (random: Random, length: number): Buffer =>
  Buffer.from(Array.from({ length }, () => below(random, 256)));

export async function listen(onSocket: (socket: Socket) => void): Promise<Listener> {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on('error', () => {}).on('close', () => sockets.delete(socket)));
    onSocket(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = (): Promise<unknown> => {
    for (const socket of sockets) socket.destroy();
    return once(server.close(), 'close');
  };
  return { port: (server.address() as AddressInfo).port, sockets, close };
}

/** Resolves, once the program says that it is ready, with the function that kills it. */
export async function startProgram(
  name: string,
  args: readonly string[],
  ready: RegExp,
): Promise<() => Promise<unknown>> {
  const path = findProgram(name);
  if (!path) throw new Error(`it needs ${name}`);
  const child: ChildProcess = spawn(path, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  const kill = (): boolean => child.kill('SIGKILL');
  const ended = once(child, 'close').finally(() => process.off('exit', kill));
  process.on('exit', kill);
  await new Promise((resolve, reject) => {
    child.stderr?.on('data', (text) => ready.test(String(text)) && resolve(undefined));
    ended.then(() => reject(new Error(`${name} did not start`)), reject);
  });
  return async () => kill() && ended;
}
