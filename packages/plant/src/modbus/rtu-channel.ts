import { Buffer } from 'node:buffer';
import { randomInt } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { Duplex } from 'node:stream';
import { systemClock } from '@blitkit/core';
import { within } from '../timing.ts';
import type { Channel } from './channel.ts';
import { loadLibrary } from './requests.ts';
import { ECHO, findReply, withCrc } from './rtu-frames.ts';

// An RTU reply does not say what it answers, so one that comes late would pass for the next read's. A device answers in
// order, though. Before a unit is first used, and after any failure, it is asked to echo a number: once that number has
// come back, nothing older can follow.

/** A serial port, or a socket to one. */
export interface Line {
  readonly stream: Duplex;
  /** The milliseconds of silence that part two frames. */
  readonly pause: number;
  /** Drops whatever has not been sent. */
  close(): unknown;
}

const MOST_RECEIVED = 1024;

/** Stands in for modbus-serial's own port, which keeps old bytes and hands them to the next request. */
class RtuPort extends EventEmitter {
  readonly isOpen = true;
  readonly #line: Line;
  #awaited: { readonly request: Buffer; readonly answer: (reply: Buffer) => void } | undefined;
  #received = Buffer.alloc(0);
  #cancelSend: (() => void) | undefined;

  constructor(line: Line) {
    super();
    this.#line = line;
    line.stream.on('data', (bytes: Buffer) => this.#receive(bytes));
  }

  open(done: () => void): void {
    done();
  }

  write(request: Buffer, answer = (reply: Buffer): unknown => this.emit('data', reply)): void {
    this.abandon();
    this.#cancelSend = systemClock.after(this.#line.pause, () => {
      this.#awaited = { request, answer };
      this.#line.stream.write(request);
    });
  }

  abandon(): void {
    this.#cancelSend?.();
    this.#awaited = undefined;
    this.#received = Buffer.alloc(0);
  }

  #receive(bytes: Buffer): void {
    if (!this.#awaited) return;
    const { request, answer } = this.#awaited;
    this.#received = Buffer.concat([this.#received, bytes]).subarray(-MOST_RECEIVED);
    const reply = findReply(request, this.#received);
    if (!reply) return;
    this.abandon();
    answer(reply);
  }
}

/** Modbus RTU. A device that refuses the echo, or is not asked for it, is left alone for twice the time-out instead. */
export async function rtuChannel(open: () => Promise<Line>, timeout: number, echo: boolean): Promise<Channel> {
  const Modbus = await loadLibrary();
  const line = await open();
  const port = new RtuPort(line);
  const client = new Modbus(port);
  client.open();
  let number = randomInt(0x10000);
  return {
    client,
    async synchronize(unitId: number): Promise<number> {
      if (!echo) return 2 * timeout;
      number = (number + 1) & 0xffff;
      const request = withCrc(Uint8Array.of(unitId, ECHO, 0, 0, number >> 8, number & 0xff));
      const silent = (): Error =>
        new Error(`no reply within ${timeout} ms. If the device is on, but ignores function 8, set echo: false`);
      const reply = await within(
        systemClock,
        timeout,
        new Promise<Buffer>((done) => port.write(request, done)),
        silent,
      );
      return reply[1] === ECHO ? 0 : 2 * timeout;
    },
    close(): unknown {
      port.abandon();
      return line.close();
    },
  };
}
