import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';

export const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 5 });
export const entries = (journal) => Array.from({ length: journal.length }, (_, index) => journal.at(index)).reverse();
export const valuesOf = (tags) => Object.fromEntries(Object.entries(tags).map(([name, tag]) => [name, tag.value]));

export function closedAfter(closable) {
  onTestFinished(() => closable.close());
  return closable;
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'blitkit-plant-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a program for one test, and waits until it prints something. */
export async function startProgram(program: string, args: string[], ready: RegExp) {
  const child = spawn(program, args);
  const ended = once(child, 'close');
  const stop = () => child.kill('SIGKILL') && ended;
  onTestFinished(async () => void (await stop()));
  let output = '';
  const match = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => {
        output += text;
        if (ready.test(output)) resolve(ready.exec(output));
      });
    ended.then(() => reject(new Error(`${program} ended: ${output}`)), reject);
  });
  return { match, stop };
}

/** A server on a free port, for one test. */
export async function listen(onSocket) {
  const sockets = new Set();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on('error', () => {}));
    onSocket(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cut = () => {
    for (const socket of sockets) socket.destroy();
  };
  const close = () => {
    cut();
    return new Promise((resolve) => server.close(resolve));
  };
  return closedAfter({ port: server.address().port, cut, close });
}

/** Stands between a link and its server. `up` and `down` may be replaced, to spoil what passes. */
export async function proxyTo(port: number) {
  const pass = (bytes, send) => send(bytes);
  const proxy = { sent: [], up: pass, down: pass, pass };
  const server = await listen((near) => {
    const far = connect({ port, host: '127.0.0.1', noDelay: true }).on('error', () => {});
    near.on('data', (bytes) => proxy.sent.push(bytes) && proxy.up(bytes, (out) => far.write(out)));
    far.on('data', (bytes) => proxy.down(bytes, (out) => near.write(out)));
    near.on('close', () => far.destroy());
    far.on('close', () => near.destroy());
  });
  return Object.assign(proxy, server);
}
