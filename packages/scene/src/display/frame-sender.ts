import { type ChipReport, measureTraffic } from '@blitkit/driver';
import { type Batch, type Chip, ChipSupervisor, type Send } from '@blitkit/driver/chip';
import type { LayerStack } from '../layers/layer-stack.ts';
import type { Scene } from '../nodes/scene.ts';
import { encodeOperation } from '../plan/operations.ts';
import { layersOf, type Planner } from '../planner/planner.ts';
import { mainLayerSetup } from '../screen/geometry.ts';
import { PictureCheck } from './picture-check.ts';
import type { CommittedFrame, DisplayOptions } from './types.ts';

// A frame that comes up meanwhile waits for so many, which is about a millisecond on a Raspberry Pi.
const IDLE_BLITS = 12;

const NOTHING_SENT = {
  operations: [],
  operationBytes: [],
  damage: [],
  warnings: [],
  repaintBytes: 0,
  bytes: 0,
  transactions: 0,
  pip: 'none',
  fresh: false,
  delivered: false,
} as const;

/** A display's side of the bus: each method is one attempt, made inside a job of the chip. */
export class FrameSender {
  /** How many times the chip has proved, by an answer, that it is as it should be. */
  confirmations = 0;
  /** How many times the panel has been switched on. */
  lightings = 0;
  readonly #chip: Chip;
  readonly #planner: Planner;
  readonly #layers: LayerStack;
  readonly #supervisor: ChipSupervisor;
  readonly #picture: PictureCheck;
  #warnings = new Set<string>();
  #frames = 0;
  #ownWrites = -1;
  #failure: Error | undefined;
  #unconfirmed: boolean;

  constructor(chip: Chip, planner: Planner, options: DisplayOptions) {
    const warn = (warning: string): void => void this.#warnings.add(warning);
    this.#chip = chip;
    this.#planner = planner;
    this.#layers = layersOf(planner);
    // Where transactions are free, a store costs as much as it is likely to save.
    this.#layers.usesIdleTime = (chip.transport.transactionCharge ?? 0) > 0;
    this.#supervisor = new ChipSupervisor(
      chip,
      planner.panel,
      mainLayerSetup(planner.screen),
      options.waitForBlanking ?? false,
      warn,
    );
    this.#picture = new PictureCheck(this.#layers, warn);
    this.#unconfirmed = Boolean(options.healthCheck);
  }

  get report(): ChipReport | undefined {
    return this.#supervisor.report;
  }

  /** Whether a batch has failed, or someone else has written to the chip, since the last frame. */
  get inDoubt(): boolean {
    return this.#failure !== undefined || this.#chip.writes !== this.#ownWrites;
  }

  /** The warnings that have come up since the last call. */
  takeWarnings(): string[] {
    if (this.#warnings.size === 0) return [];
    const warnings = [...this.#warnings];
    this.#warnings = new Set();
    return warnings;
  }

  /** Makes the next attempt restore everything. */
  distrust(cause: Error): void {
    this.#failure = cause;
  }

  async start(send: Send): Promise<void> {
    await this.#supervisor.start(send);
    this.#layers.blitter = this.#supervisor.blitter;
    this.#ownWrites = this.#chip.writes;
  }

  /** Brings the chip to show a scene, from whatever state it is in. */
  async paint(send: Send, scene: Scene, last: boolean): Promise<CommittedFrame> {
    // The chip may have been reset in its sleep, and no later check will mend the last frame.
    if ((this.#supervisor.sleeping || last) && !this.inDoubt) await this.check(send, 0);
    if (this.inDoubt) await this.#recover(send);
    if (!this.#supervisor.lit) this.lightings++;
    this.#layers.blitter = this.#supervisor.blitter;
    const { operations, damage, repaintBytes, pip, fresh, warnings } = this.#planner.plan(scene);
    const operationBytes: number[] = [];
    const encode = (batch: Batch): void => {
      for (const operation of operations) {
        const first = batch.steps.length;
        encodeOperation(batch, operation);
        operationBytes.push(measureTraffic(batch.steps, first).bytes);
      }
    };
    const { bytes, transactions } = await this.#supervisor.sendFrame(send, operations.length > 0 ? encode : undefined);
    this.#ownWrites = this.#chip.writes;
    if (this.#unconfirmed) await this.#confirm(send);
    const index = this.#frames++;
    return {
      operations,
      damage,
      repaintBytes,
      pip,
      fresh,
      warnings,
      bytes,
      transactions,
      index,
      scene,
      operationBytes,
      delivered: true,
    };
  }

  /** Whether `warm` has anything to do. */
  get canWarm(): boolean {
    return this.#layers.hasIdleWork && this.#supervisor.lit && !this.inDoubt;
  }

  /** Keeps a little more of what is on the screen in spare memory, for later frames. */
  async warm(send: Send): Promise<void> {
    const operations = this.#layers.planIdle(IDLE_BLITS);
    await send((batch) => {
      for (const operation of operations) encodeOperation(batch, operation);
    });
    this.#ownWrites = this.#chip.writes;
  }

  /** Brings the chip to sleep, from whatever state it is in. */
  async sleep(send: Send): Promise<void> {
    if (this.inDoubt) await this.#recover(send);
    await this.#supervisor.sleep(send);
    this.#ownWrites = this.#chip.writes;
    if (this.#unconfirmed) await this.#confirm(send);
  }

  /** Rejects with a `BusError` if the registers or the next slice of the picture are not as they were left. */
  async check(send: Send, pictureBytes: number): Promise<void> {
    await this.#supervisor.check(send);
    await this.#picture.checkSlice(send, pictureBytes);
    this.#ownWrites = this.#chip.writes;
    this.confirmations++;
  }

  undelivered(scene: Scene): CommittedFrame {
    return { ...NOTHING_SENT, index: this.#frames, scene };
  }

  async #recover(send: Send): Promise<void> {
    this.#planner.distrust();
    this.#unconfirmed = true;
    await this.#supervisor.recover(send, this.#failure);
    this.#failure = undefined;
  }

  async #confirm(send: Send): Promise<void> {
    await this.#supervisor.confirm(send);
    this.#unconfirmed = false;
    this.confirmations++;
  }
}
