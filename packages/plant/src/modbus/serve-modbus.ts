import { Buffer } from 'node:buffer';
import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { messageOf, systemClock, type ValueRule, wholeBetween } from '@blitkit/core';
import { checkOptions, configError, NAME } from '../check-options.ts';
import { DefinedSimulation } from '../simulation/define-simulation.ts';
import { SimulatedMachine } from '../simulation/simulated-machine.ts';
import type { Simulation } from '../simulation/simulation.ts';
import type { Tags, TagValues } from '../tags/tag.ts';
import { pointsOf, type Registers, UNIT_ID } from './registers.ts';
import { SimulatedDevice } from './simulated-device.ts';

/** The options of `serveModbus`. */
export interface ModbusServerOptions {
  /** Default: any that is free. */
  readonly port?: number;
  /** Default `127.0.0.1`. */
  readonly host?: string;
  /** Default 1. */
  readonly unitId?: number;
}

/** A simulated controller. */
export interface ModbusServer<Group extends Tags = Tags> {
  /** For `connectModbus`. */
  readonly url: string;
  /** The machine's own values, to read and to change. */
  readonly values: TagValues<Group>;
  /** Cuts or mends the cable. While it is cut the machine runs on, and requests vanish. */
  setConnected(connected: boolean): void;
  close(): Promise<void>;
}

const SUBJECT = 'serveModbus';
const RULES: Readonly<Record<keyof ModbusServerOptions, ValueRule>> = {
  port: wholeBetween(0, 65_535),
  host: NAME,
  unitId: UNIT_ID,
};
/** A transaction's number, the protocol's, the length of the rest, and the unit. */
const HEADER = 7;

// modbus-serial's server cannot take a free port, and lacks function 22.
function answerRequests(socket: Socket, answer: (unitId: number, request: Buffer) => Buffer | undefined): void {
  let received = Buffer.alloc(0);
  socket.on('data', (bytes: Buffer) => {
    received = Buffer.concat([received, bytes]);
    while (received.length > HEADER) {
      const end = HEADER - 1 + received.readUInt16BE(4);
      if (received.readUInt16BE(2) !== 0 || end <= HEADER || end > 260) return void socket.destroy();
      if (received.length < end) return;
      const [header, reply] = [received.subarray(0, HEADER), answer(received[6], received.subarray(HEADER, end))];
      received = received.subarray(end);
      if (!reply) continue;
      header.writeUInt16BE(reply.length + 1, 4);
      socket.write(Buffer.concat([header, reply]));
    }
  });
}

/** Runs a simulation as a Modbus TCP controller. It leaves the tags alone, so the same program may connect to it. */
export async function serveModbus<Group extends Tags>(
  simulation: Simulation<Group>,
  registers: Registers<NoInfer<Group>>,
  options: ModbusServerOptions = {},
): Promise<ModbusServer<Group>> {
  if (!(simulation instanceof DefinedSimulation)) throw configError(SUBJECT, 'it needs what defineSimulation returns');
  checkOptions(SUBJECT, options, RULES);
  const { port = 0, host = '127.0.0.1', unitId = 1 } = options;
  const points = pointsOf(SUBJECT, simulation.tags, registers, unitId);
  const machine = new SimulatedMachine(simulation.tags, { ...simulation.options, past: 0 }, systemClock, () => {});
  const device = new SimulatedDevice(machine, points);
  const sockets = new Set<Socket>();
  let connected = true;
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    socket.on('error', () => socket.destroy()).on('close', () => sockets.delete(socket));
    answerRequests(socket, (unit, request) => (connected ? device.answer(unit, request) : undefined));
  });
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    machine.stop();
    throw configError(SUBJECT, `it cannot listen on ${host}, port ${port}: ${messageOf(error)}`);
  });
  return {
    url: `tcp://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    values: machine.values as TagValues<Group>,
    setConnected(next: boolean): void {
      connected = next;
    },
    close(): Promise<void> {
      machine.stop();
      for (const socket of sockets) socket.destroy();
      return new Promise((resolve) => server.close(() => resolve()));
    },
  };
}
