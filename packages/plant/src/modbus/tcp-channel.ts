import type { Socket } from 'node:net';
import { resetSocket } from '../links/socket.ts';
import type { Channel } from './channel.ts';
import { type Client, loadLibrary } from './requests.ts';
import { EXCEPTION, REFUSAL_LENGTH } from './rtu-frames.ts';

/** Modbus TCP. */
export async function tcpChannel(open: () => Promise<Socket>, lost: (cause: unknown) => void): Promise<Channel> {
  const Modbus = await loadLibrary();
  const clientOn = (socket: Socket): Client => {
    const port = new Modbus.TcpPort({ socket });
    // The client takes any reply with this bit for a refusal, so one flipped bit would deny a write that was carried out.
    port.on('data', (frame: Uint8Array) => {
      if (frame[1] & EXCEPTION && frame.length !== REFUSAL_LENGTH) lost('the reply is malformed');
    });
    const client = new Modbus(port);
    client.open();
    return client;
  };
  let socket = await open();
  let client = clientOn(socket);
  let closed = false;
  return {
    get client(): Client {
      return client;
    },
    async renew(): Promise<void> {
      resetSocket(socket);
      socket = await open();
      if (closed) resetSocket(socket);
      else client = clientOn(socket);
    },
    close(): void {
      closed = true;
      resetSocket(socket);
    },
  };
}
