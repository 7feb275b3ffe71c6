import type { Socket } from 'node:net';
import { resetSocket } from '../links/socket.ts';
import type { Channel } from './channel.ts';
import { loadLibrary } from './requests.ts';

/** Modbus TCP. */
export async function tcpChannel(open: () => Promise<Socket>): Promise<Channel> {
  const Modbus = await loadLibrary();
  const socket = await open();
  const client = new Modbus(new Modbus.TcpPort({ socket }));
  client.open();
  return { client, close: () => resetSocket(socket) };
}
