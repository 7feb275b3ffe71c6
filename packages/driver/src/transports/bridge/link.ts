import { BusError } from '../../bus/errors.ts';
import { encodePacket, PACKET, PacketReader } from './packets.ts';
import { littleEndian } from './programs.ts';
import type { SerialLine } from './serial-line.ts';

const ANSWER_BIT = 0x80;
const HEADER_BYTES = 3;
// A credit or a sign of life is this long on the line. A longer damaged packet was probably the answer.
const NOTICE_BYTES = 6;
const CREDITS_PER_WINDOW = 4;

/** When a request is sent again, and when it fails. */
export interface RetryLimits {
  /** No byte for this long means that a packet was lost. The bridge sends `busy` every 50 ms while it works. */
  readonly silenceMs: number;
  /** The request fails after so many silences. */
  readonly silences: number;
  /** It also fails after so many damaged packets. */
  readonly damages: number;
}

interface Listener {
  heard(): void;
  packet(packet: Buffer | number): void;
  fail(error: BusError): void;
}

/** The bridge never answered a request. */
export class SilenceError extends BusError {}

/**
 * Gets one request at a time across a line that may lose or damage bytes. A request is sent again under the same
 * number until it is answered; the bridge runs each number once.
 */
export class Link {
  /** The size of the bridge's receive buffer, or 0 if the line has flow control of its own. */
  window = 0;
  readonly #line: SerialLine;
  readonly path: string;
  // Starts anywhere, so that a late answer to an earlier program is not mistaken for ours.
  #number = Math.floor(Math.random() * 0x10000);
  #listener: Listener | undefined;
  #lost: BusError | undefined;

  constructor(line: SerialLine, path: string) {
    this.#line = line;
    this.path = path;
    const reader = new PacketReader();
    const lose = (cause: unknown): void => {
      this.#lost ??= new BusError(`${path}: the device was disconnected`, { cause });
      this.#listener?.fail(this.#lost);
    };
    line.on('error', lose).on('close', lose);
    line.on('data', (bytes: Buffer) => {
      this.#listener?.heard();
      for (const packet of reader.read(bytes)) this.#listener?.packet(packet);
    });
  }

  /** Resolves with the body of the answer. */
  request(type: number, body: readonly Uint8Array[], limits: RetryLimits): Promise<Buffer> {
    if (this.#lost) return Promise.reject(this.#lost);
    this.#number = (this.#number + 1) & 0xffff;
    const bytes = encodePacket(Buffer.concat([Uint8Array.of(type, ...littleEndian(this.#number, 2)), ...body]));
    return new Promise((resolve, reject) => {
      let { silences, damages } = limits;
      let sent = 0;
      let allowed = 0;
      const sendAllowed = (): void => {
        const end = Math.min(allowed, bytes.length);
        if (end > sent) this.#line.write(bytes.subarray(sent, end));
        sent = end;
      };
      const sendAnew = (): void => {
        sent = 0;
        allowed = this.window || bytes.length;
        timer.refresh();
        sendAllowed();
      };
      const end = (settle: () => void): void => {
        clearTimeout(timer);
        this.#listener = undefined;
        settle();
      };
      const fail = (error: BusError): void => end(() => reject(error));
      const timer = setTimeout(() => {
        if (--silences > 0) sendAnew();
        else fail(new SilenceError(`${this.path}: the bridge does not answer`));
      }, limits.silenceMs);
      const damaged = (): void => {
        if (--damages <= 0) fail(new BusError(`${this.path}: too many damaged packets. Try another cable`));
        // Restarting in the middle of a packet would cause another `damaged` notice.
        else if (sent === bytes.length) sendAnew();
      };
      this.#listener = {
        fail,
        // An answer may take seconds on a slow line. A handshake gets no more time: the bytes may come from another sketch.
        heard: (): void => void (type !== PACKET.hello && timer.refresh()),
        packet: (packet): void => {
          if (typeof packet === 'number') {
            if (packet > NOTICE_BYTES && type !== PACKET.hello) damaged();
          } else if (packet[0] === PACKET.damaged) damaged();
          else if (packet[0] === PACKET.credit) {
            allowed += this.window / CREDITS_PER_WINDOW;
            sendAllowed();
          } else if (this.#answers(packet, type)) end(() => resolve(packet.subarray(HEADER_BYTES)));
        },
      };
      sendAnew();
    });
  }

  async close(): Promise<void> {
    if (this.#line.isOpen) await new Promise<void>((resolve) => this.#line.close(() => resolve()));
  }

  #answers(packet: Buffer, type: number): boolean {
    if (packet.length < HEADER_BYTES || packet[0] !== (type | ANSWER_BIT)) return false;
    return packet.readUInt16LE(1) === this.#number;
  }
}
