import { BlitkitError } from '@blitkit/core';
import { BusError } from '../../bus/errors.ts';
import { PollTimeoutError } from '../../bus/framing.ts';
import { BUS_MODELS } from '../../bus/models.ts';
import { joinAnswers } from '../../bus/split.ts';
import type { SpiClocks, Standby, Step, Transport } from '../../bus/transport.ts';
import { Link } from './link.ts';
import { type Program, toPrograms, toStoredCode } from './programs.ts';
import { openSerialLine } from './serial-line.ts';
import { Session, SessionEndedError, SKETCH } from './session.ts';
import { SILENCE_MS, SignsOfLife } from './signs-of-life.ts';

const NO_STEPS: Program = { steps: [], code: [], codeBytes: 0, answerBytes: 0 };

/** A chip behind an Arduino Due that runs the bridge sketch. */
export class BridgeTransport implements Transport, Standby {
  transactionCharge = BUS_MODELS.dueNative.transactionCharge;
  clocks: SpiClocks;
  readonly standby: Standby = this;
  readonly #path: string;
  readonly #baudRate: number;
  #link: Link | undefined;
  #session: Session | undefined;
  #stored: { readonly code: Uint8Array; onFailure(): void } | undefined;
  /** What a sign of life ran into. The next batch fails with it. */
  #failure: unknown;
  #signsOfLife: SignsOfLife | undefined;
  #lastBatchFailed = false;
  #lastJob: Promise<unknown> = Promise.resolve();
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

  get mayHaveRun(): boolean {
    return this.#failure !== undefined || (this.#signsOfLife?.missed ?? false);
  }

  run(steps: readonly Step[]): Promise<Uint8Array[]> {
    return this.#inTurn(async () => {
      const failure = this.#failure;
      this.#failure = undefined;
      this.#lastBatchFailed = true;
      if (failure) throw failure;
      const session = await this.#connect();
      const pieces: Uint8Array[] = [];
      for (const program of toPrograms(steps, session.capacity)) pieces.push(await session.run(program));
      this.#lastBatchFailed = false;
      return joinAnswers(steps, pieces);
    });
  }

  async store(steps: readonly Step[], onFailure: () => void): Promise<void> {
    const code = toStoredCode(steps);
    const room = await this.#inTurn(async () => {
      const session = await this.#connect();
      if (code.length > session.storeCapacity) return session.storeCapacity;
      this.#stored = { code, onFailure };
      this.#signsOfLife ??= new SignsOfLife(() => this.#inTurn(() => this.#showLife()).catch(() => {}));
      // The bridge is gone, or has acted by itself: the display must hear of that. The next session stores the code.
      await this.#upload(session).catch((error: unknown) => this.#failBetweenBatches(error));
      return session.storeCapacity;
    });
    if (room === 0) throw new BlitkitError(`${this.#path} has an earlier sketch. Upload ${SKETCH}`);
    if (code.length > room) throw new BlitkitError(`it takes ${code.length} bytes, and ${this.#path} holds ${room}`);
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#signsOfLife?.stop();
    await this.#lastJob;
    // A program that ends in good order has left the picture that it means to.
    if (this.#stored && this.#session?.storeCapacity && !this.#lastBatchFailed)
      await this.#session.store(new Uint8Array(0), 0).catch(() => {});
    this.#stored = undefined;
    await this.#disconnect();
  }

  /** Signs of life share the line with batches. */
  #inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
    if (this.#closed) return Promise.reject(new BusError(`${this.#path} is closed`));
    const result = this.#lastJob.then(job).catch(async (error: unknown) => {
      await this.#giveUp(error);
      throw error;
    });
    this.#lastJob = result.catch(() => {});
    return result;
  }

  async #giveUp(error: unknown): Promise<void> {
    // Opening the port again would reset the board, so it stays open while the bridge is there to talk to.
    if (error instanceof SessionEndedError) this.#session = undefined;
    else if (!(error instanceof PollTimeoutError)) await this.#disconnect();
  }

  async #disconnect(): Promise<void> {
    const link = this.#link;
    this.#link = undefined;
    this.#session = undefined;
    await link?.close();
  }

  async #connect(): Promise<Session> {
    if (this.#session?.clocks === this.clocks) return this.#session;
    this.#link ??= new Link(await openSerialLine(this.#path, this.#baudRate), this.#path);
    const session = await Session.open(this.#link, this.clocks, this.#baudRate);
    this.transactionCharge = session.model.transactionCharge;
    await this.#upload(session);
    this.#session = session;
    return session;
  }

  async #upload(session: Session): Promise<void> {
    const code = this.#stored?.code;
    if (!code) return;
    // Ten bits a byte.
    const onLine = session.model === BUS_MODELS.dueProgramming ? (session.capacity * 10_000) / this.#baudRate : 0;
    if (code.length <= session.storeCapacity) await session.store(code, SILENCE_MS + Math.ceil(onLine));
  }

  async #showLife(): Promise<void> {
    await this.#session?.run(NO_STEPS).catch((error: unknown) => this.#failBetweenBatches(error));
  }

  async #failBetweenBatches(error: unknown): Promise<void> {
    this.#failure = error;
    await this.#giveUp(error);
    if (!this.#closed) this.#stored?.onFailure();
  }
}
