import { connect, type Socket } from 'node:net';
import type { Client } from './requests.ts';

/** A connection on which one request is under way at a time. */
export interface Channel {
  readonly client: Client;
  /**
   * For a line whose replies carry no request's number: makes sure that a unit owes none. Resolves to the milliseconds
   * for which it must still be left alone. Without it, a connection is given up after any failure.
   */
  synchronize?(unitId: number): Promise<number>;
  /** Drops whatever has not been sent. */
  close(): unknown;
}

/** `lost` is told if it fails or ends later. */
export function openSocket(host: string, port: number, timeout: number, lost: (cause: unknown) => void): Promise<Socket> {
  return new Promise((resolve, reject) => {
    const socket = connect({ host, port, noDelay: true, timeout });
    socket.on('timeout', () => socket.destroy(new Error(`no connection within ${timeout} ms`)));
    socket.on('error', reject);
    socket.on('connect', () => {
      socket.on('error', lost).on('end', () => lost('the other side closed the connection'));
      resolve(socket.setTimeout(0));
    });
  });
}

/** After an orderly close, the system would go on trying to deliver a command that has been given up. */
export function resetSocket(socket: Socket): void {
  if (socket.readyState === 'open') socket.resetAndDestroy();
  else socket.destroy();
}
