import { BusError } from '../../bus/errors.ts';
import { busMilliseconds, PollTimeoutError } from '../../bus/framing.ts';
import { joinAnswers } from '../../bus/split.ts';
import type { SpiClocks, Step, Transport } from '../../bus/transport.ts';
import { Link, type RetryLimits, SilenceError } from './link.ts';
import { PACKET, PROTOCOL_VERSION, STATUS } from './packets.ts';
import { littleEndian, type Program, toPrograms } from './programs.ts';
import { openSerialLine } from './serial-line.ts';

// Opening the programming port resets the board, which is then deaf for up to 2.5 s.
const HANDSHAKE: RetryLimits = { silenceMs: 250, silences: 20, damages: 20 };
const RUNNING: RetryLimits = { silenceMs: 250, silences: 6, damages: 20 };
const RESULT_HEADER_BYTES = 3;
const SKETCH = 'the sketch in packages/driver/firmware/blitkit_bridge';

/** The bridge has forgotten what it last ran, so that must not be sent again. */
class RestartError extends BusError {}

interface Connection {
  readonly link: Link;
  readonly clocks: SpiClocks;
  /** The most code, and the most read data, in one packet. */
  readonly capacity: number;
}

/** A chip behind an Arduino Due that runs the bridge sketch. */
export class BridgeTransport implements Transport {
  /** A write's code is two bytes longer than its SPI header. The line, not SPI, sets the pace. */
  readonly transactionCharge = 2;
  clocks: SpiClocks;
  readonly #path: string;
  readonly #baudRate: number;
  #link: Link | undefined;
  #connection: Connection | undefined;
  #closed = false;

  private constructor(path: string, baudRate: number, clocks: SpiClocks) {
    this.#path = path;
    this.#baudRate = baudRate;
    this.clocks = clocks;
  }

  static async open(path: string, baudRate: number, clocks: SpiClocks): Promise<BridgeTransport> {
    const transport = new BridgeTransport(path, baudRate, clocks);
    await transport.run([]);
    return transport;
  }

  async run(steps: readonly Step[]): Promise<Uint8Array[]> {
    if (this.#closed) throw new BusError(`${this.#path} is closed`);
    try {
      const connection = this.#connection?.clocks === this.clocks ? this.#connection : await this.#handshake();
      const pieces: Uint8Array[] = [];
      for (const program of toPrograms(steps, connection.capacity))
        pieces.push(await this.#execute(connection, program));
      return joinAnswers(steps, pieces);
    } catch (error) {
      // Opening the port again would reset the board, so it stays open while the bridge is there to talk to.
      if (!(error instanceof PollTimeoutError || error instanceof RestartError)) await this.#disconnect();
      throw error;
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#disconnect();
  }

  async #disconnect(): Promise<void> {
    const link = this.#link;
    this.#link = undefined;
    this.#connection = undefined;
    await link?.close();
  }

  async #handshake(): Promise<Connection> {
    const { clocks } = this;
    this.#link ??= new Link(await openSerialLine(this.#path, this.#baudRate), this.#path);
    const link = this.#link;
    const hello = Uint8Array.of(
      PROTOCOL_VERSION,
      ...littleEndian(clocks.writeHz, 4),
      ...littleEndian(clocks.readHz, 4),
    );
    const welcome = await link.request(PACKET.hello, [hello], HANDSHAKE).catch((error: unknown) => {
      if (!(error instanceof SilenceError)) throw error;
      throw new BusError(`${error.message}. Upload ${SKETCH}, and check that it uses ${this.#baudRate} baud`);
    });
    if (welcome[0] !== PROTOCOL_VERSION)
      throw new BusError(
        `${this.#path}: the bridge speaks protocol ${welcome[0]}, not ${PROTOCOL_VERSION}. Upload ${SKETCH}`,
      );
    link.window = welcome.readUInt16LE(3);
    this.#connection = { link, clocks, capacity: welcome.readUInt16LE(1) };
    return this.#connection;
  }

  async #execute({ link, clocks }: Connection, program: Program): Promise<Uint8Array> {
    // The bridge sends no `busy` notice during a transaction, so the time limit must cover it.
    const onBus =
      busMilliseconds(program.codeBytes, clocks.writeHz) + busMilliseconds(program.answerBytes, clocks.readHz);
    const result = await link.request(PACKET.run, program.code, { ...RUNNING, silenceMs: RUNNING.silenceMs + onBus });
    const [status] = result;
    const data = result.subarray(RESULT_HEADER_BYTES);
    if (status === STATUS.done && data.length === program.answerBytes) return data;
    const stoppedAt = program.steps[result.readUInt16LE(1)];
    if (status === STATUS.pollTimedOut && stoppedAt?.kind === 'poll') throw new PollTimeoutError(stoppedAt);
    if (status !== STATUS.noSession) throw new BusError(`${this.#path}: the bridge refused a batch (status ${status})`);
    this.#connection = undefined;
    throw new RestartError(`${this.#path}: the bridge has restarted`);
  }
}
