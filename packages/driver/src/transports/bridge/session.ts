import { BusError } from '../../bus/errors.ts';
import { PollTimeoutError } from '../../bus/framing.ts';
import { BUS_MODELS, type BusModel } from '../../bus/models.ts';
import type { SpiClocks } from '../../bus/transport.ts';
import { dueSpiMilliseconds } from './due-spi.ts';
import { type Link, type RetryLimits, SilenceError } from './link.ts';
import { PACKET, PROTOCOL_VERSION, STATUS } from './packets.ts';
import { littleEndian, type Program } from './programs.ts';

// Opening the programming port resets the board, which is then deaf for up to 2.5 s.
const HANDSHAKE: RetryLimits = { silenceMs: 250, silences: 20, damages: 20 };
const RUNNING: RetryLimits = { silenceMs: 250, silences: 6, damages: 20 };
const RESULT_HEADER_BYTES = 3;
const STORE_HEADER_BYTES = 4;
export const SKETCH = 'the sketch in packages/driver/firmware/blitkit_bridge';

/** The bridge has forgotten what it last ran, so that must not be sent again. */
export class SessionEndedError extends BusError {}

/** What follows one hello, until the bridge restarts or acts by itself. */
export class Session {
  readonly clocks: SpiClocks;
  /** The most code, and the most read data, in one packet. */
  readonly capacity: number;
  /** The most code that the bridge can keep. The first sketch keeps none. */
  readonly storeCapacity: number;
  readonly model: BusModel;
  readonly #link: Link;

  private constructor(link: Link, clocks: SpiClocks, welcome: Buffer) {
    this.#link = link;
    this.clocks = clocks;
    this.capacity = welcome.readUInt16LE(1);
    link.window = welcome.readUInt16LE(3);
    this.storeCapacity = welcome.length >= 7 ? welcome.readUInt16LE(5) : 0;
    this.model = link.window > 0 ? BUS_MODELS.dueProgramming : BUS_MODELS.dueNative;
  }

  static async open(link: Link, clocks: SpiClocks, baudRate: number): Promise<Session> {
    const hello = Uint8Array.of(
      PROTOCOL_VERSION,
      ...littleEndian(clocks.writeHz, 4),
      ...littleEndian(clocks.readHz, 4),
    );
    const welcome = await link.request(PACKET.hello, [hello], HANDSHAKE).catch((error: unknown) => {
      if (!(error instanceof SilenceError)) throw error;
      throw new BusError(`${error.message}. Upload ${SKETCH}, and check that it uses ${baudRate} baud`);
    });
    if (welcome[0] !== PROTOCOL_VERSION)
      throw new BusError(
        `${link.path}: the bridge speaks protocol ${welcome[0]}, not ${PROTOCOL_VERSION}. Upload ${SKETCH}`,
      );
    return new Session(link, clocks, welcome);
  }

  /** Resolves with the data of the program's reads. */
  async run({ code, codeBytes, answerBytes, steps }: Program): Promise<Uint8Array> {
    // The bridge sends no notice while it takes a packet from USB, nor during a transaction.
    const quiet =
      (codeBytes * BUS_MODELS.dueNative.byteMicros) / 1000 +
      dueSpiMilliseconds(codeBytes, this.clocks.writeHz) +
      dueSpiMilliseconds(answerBytes, this.clocks.readHz);
    const result = await this.#link.request(PACKET.run, code, { ...RUNNING, silenceMs: RUNNING.silenceMs + quiet });
    const [status] = result;
    const data = result.subarray(RESULT_HEADER_BYTES);
    if (status === STATUS.done && data.length === answerBytes) return data;
    const stoppedAt = steps[result.readUInt16LE(1)];
    throw status === STATUS.pollTimedOut && stoppedAt?.kind === 'poll'
      ? new PollTimeoutError(stoppedAt)
      : this.#refusal(status);
  }

  /** Has the bridge run this code after so long a silence. With 0 it runs nothing. */
  async store(code: Uint8Array, silenceMs: number): Promise<void> {
    const most = this.capacity - STORE_HEADER_BYTES;
    for (let offset = 0; offset === 0 || offset < code.length; offset += most) {
      const isLast = offset + most >= code.length;
      const header = Uint8Array.of(...littleEndian(offset, 2), ...littleEndian(isLast ? silenceMs : 0, 2));
      const [status] = await this.#link.request(PACKET.store, [header, code.subarray(offset, offset + most)], RUNNING);
      if (status !== STATUS.done) throw this.#refusal(status);
    }
  }

  #refusal(status: number): BusError {
    const { path } = this.#link;
    if (status === STATUS.noSession) return new SessionEndedError(`${path}: the bridge has restarted`);
    if (status === STATUS.hostWasSilent)
      return new SessionEndedError(`${path}: this program fell silent, so the bridge showed its stored picture`);
    return new BusError(`${path}: the bridge refused a batch (status ${status})`);
  }
}
