import { connect, type Socket } from 'node:net';

/** A place on the network. */
export interface Address {
  readonly scheme: string;
  readonly host: string;
  readonly port: number;
}

const URL_PARTS = /^([a-z+]+):\/\/(?:\[([\da-f:.]+)\]|([\w.-]+))(?::(\d{1,5}))?\/?$/i;

/** Reads `scheme://host:port`, given each scheme's usual port. */
export function parseAddress(url: string, ports: Readonly<Record<string, number>>): Address | undefined {
  const [, scheme, literal, host = literal, digits] = URL_PARTS.exec(url) ?? [];
  const port = Number(digits ?? ports[scheme]);
  return Object.hasOwn(ports, scheme) && port >= 1 && port <= 65_535 ? { scheme, host, port } : undefined;
}

/** `lost` is told if it fails or ends later. */
export function openSocket({ host, port }: Address, timeout: number, lost: (cause: unknown) => void): Promise<Socket> {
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
