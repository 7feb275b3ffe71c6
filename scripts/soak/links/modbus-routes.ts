import type { Socket } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { connectModbus } from 'blitkit/plant/node';
import { type Framing, modbusDevice, REGISTERS, RTU, TCP, WRITE } from './modbus-device.ts';
import { below, listen, noise, type OpenRoute, startProgram } from './route.ts';
import { LINK_OPTIONS, TIMEOUT } from './witness.ts';

/** One request, which a fault may treat as it likes. */
interface Exchange {
  readonly socket: Socket;
  /** Acts on the request, and gives the reply. */
  perform(late?: boolean): Buffer;
  refuse(code: number): Buffer;
  send(bytes: Buffer): void;
}

type Handler = (exchange: Exchange) => unknown;

const [BUSY, BAD_ADDRESS] = [6, 2];

function modbusRoute(kind: 'tcp' | 'rtu+tcp' | 'rtu'): OpenRoute {
  const framing: Framing = kind === 'tcp' ? TCP : RTU;
  return async (witness, random, folder) => {
    const device = modbusDevice(witness);
    let armed: { readonly onWrite: boolean; readonly handle: Handler } | undefined;
    let state: 'up' | 'silent' | 'down' = 'up';
    /** On a serial line each unit answers in order, and to whoever is listening by then. */
    const queues = new Map<unknown, Promise<unknown>>();
    let line: Socket;

    function receive(socket: Socket, frame: Buffer): void {
      if (state !== 'up') return;
      const request = framing.unwrap(frame);
      const [unit, code] = request;
      let handle: Handler = ({ perform, send }) => send(perform());
      if (armed?.onWrite === (code === WRITE)) [handle, armed] = [armed.handle, undefined];
      const exchange: Exchange = {
        socket,
        perform: (late = false) => framing.wrap(device(request, late), frame),
        refuse: (exception) => framing.wrap(Buffer.of(unit, code | 0x80, exception), frame),
        send: (bytes) => void (kind === 'tcp' ? socket : line).write(bytes),
      };
      const queue = kind === 'tcp' ? socket.remotePort : unit;
      queues.set(
        queue,
        Promise.resolve(queues.get(queue)).then(() => handle(exchange)),
      );
    }

    const server = await listen((socket) => {
      if (state === 'down') return void socket.resetAndDestroy();
      line = socket;
      let bytes = Buffer.alloc(0);
      socket.on('data', (more: Buffer) => {
        bytes = Buffer.concat([bytes, more]);
        for (let length = framing.lengthOf(bytes); length <= bytes.length; length = framing.lengthOf(bytes)) {
          receive(socket, bytes.subarray(0, length));
          bytes = bytes.subarray(length);
        }
      });
    });
    const port = join(folder, 'tty');
    const plugIn = async (): Promise<(() => unknown) | undefined> =>
      kind === 'rtu'
        ? startProgram(
            'socat',
            ['-d', '-d', `pty,raw,echo=0,link=${port}`, `tcp:127.0.0.1:${server.port},nodelay`],
            /starting data/,
          )
        : undefined;
    let unplug = await plugIn();
    const url = kind === 'rtu' ? `rtu://${port}` : `${kind}://127.0.0.1:${server.port}`;
    const link = connectModbus(url, witness.tags, REGISTERS, { ...LINK_OPTIONS, interval: 25, parity: 'none' });

    /** Strikes the next write, or the next other request. */
    const strike = (handle: Handler) => (): Promise<unknown> =>
      new Promise((over) => {
        armed = { onWrite: random() < 0.5, handle: async (exchange) => over(await handle(exchange)) };
      });
    const spoil = (change: (reply: Buffer) => Buffer): (() => Promise<unknown>) =>
      strike(({ perform, send }) => send(change(perform())));
    const outage = async (during: typeof state): Promise<void> => {
      state = during;
      await sleep(random() * 6 * TIMEOUT);
      state = 'up';
    };
    const faults = {
      'a lost request': strike(() => {}),
      'a lost reply': strike(({ perform }) => perform()),
      'a cut cable': strike(({ perform }) => perform() && outage('silent')),
      'a slow reply, in pieces': strike(async ({ perform, send }) => {
        const reply = perform();
        const cut = below(random, reply.length);
        send(reply.subarray(0, cut));
        await sleep(random() * TIMEOUT);
        send(reply.subarray(cut));
      }),
      'a late reply': strike(async ({ perform, send }) => {
        const reply = perform(true);
        await sleep((1.1 + 3 * random()) * TIMEOUT);
        send(reply);
        // Or the next reply would come in the same breath, and hide the fault.
        await sleep(10);
      }),
      'a flipped bit': spoil((reply) => {
        const garbled = Buffer.from(reply);
        garbled[below(random, framing.checked(reply))] ^= 1 << below(random, 8);
        return garbled;
      }),
      "a reply that turns into a refusal's code": spoil((reply) => {
        const garbled = Buffer.from(reply);
        garbled[kind === 'tcp' ? 7 : 1] |= 0x80;
        return garbled;
      }),
      'a reply cut short': spoil((reply) => reply.subarray(0, below(random, reply.length))),
      'noise before a reply': spoil((reply) => Buffer.concat([noise(random, 1 + below(random, 12)), reply])),
      'a refusal': strike(({ refuse, send }) => send(refuse(random() < 0.5 ? BUSY : BAD_ADDRESS))),
      'a restart': strike(async ({ socket, perform }) => {
        if (random() < 0.5) perform();
        if (unplug) await unplug();
        else socket[random() < 0.5 ? 'end' : 'resetAndDestroy']();
        await outage('down');
        unplug = await plugIn();
      }),
    };
    return {
      faults,
      async close(): Promise<void> {
        await link.close();
        await unplug?.();
        await server.close();
      },
    };
  };
}

export const MODBUS_ROUTES: Readonly<Record<string, OpenRoute>> = {
  'Modbus TCP': modbusRoute('tcp'),
  'RTU on a pty': modbusRoute('rtu'),
  'RTU through a serial server': modbusRoute('rtu+tcp'),
};
