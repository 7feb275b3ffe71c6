import {
  BlitkitError,
  bringUp,
  Chip,
  type Clock,
  Emulator,
  measureTraffic,
  type Send,
  switchPanel,
  systemClock,
  type Traffic,
  type Transport,
} from 'blitkit/driver';
import { type Draft, freeze, produce } from 'immer';
import type { Scene } from '../nodes/scene.ts';
import { encodeOperation } from '../plan/operations.ts';
import { type Plan, Planner, type PlannerOptions } from '../plan/planner.ts';
import { Events } from './events.ts';

/** How to open a display. */
export interface DisplayOptions extends Omit<PlannerOptions, 'transactionCharge'> {
  /** Default: a new emulator. */
  readonly transport?: Transport;
  /** Default: real time. */
  readonly clock?: Clock;
}

/** A frame that has reached the chip, and what it cost. */
export interface CommittedFrame extends Plan, Traffic {
  /** Counts from 0. */
  readonly index: number;
  readonly scene: Scene;
  /** The bytes of each operation, in order. */
  readonly operationBytes: readonly number[];
}

/** What a display reports. */
export interface DisplayEvents {
  /** A frame has reached the chip. */
  frame: CommittedFrame;
  /** The picture is right, but something is worth knowing, such as a PIP layer that is composed in software. */
  warning: string;
}

const BLANK: Scene = freeze({ main: { background: '#000000', children: [] } }, true);

/** Keeps a chip showing a scene. */
export class Display {
  readonly transport: Transport;
  readonly clock: Clock;
  readonly planner: Planner;
  readonly #chip: Chip;
  readonly #events = new Events<DisplayEvents>();
  #scene = BLANK;
  #nextFrame: Promise<CommittedFrame> | undefined;
  #frames = 0;
  #ownWrites = -1;
  #closed = false;

  private constructor(options: DisplayOptions) {
    this.clock = options.clock ?? systemClock;
    this.transport = options.transport ?? new Emulator({ clock: this.clock });
    this.planner = new Planner({ ...options, transactionCharge: this.transport.transactionCharge });
    this.#chip = Chip.on(this.transport);
  }

  /** Starts the chip. The panel stays off until the first frame is whole. */
  static async open(options: DisplayOptions = {}): Promise<Display> {
    const display = new Display(options);
    await display.#chip.inTurn((send) => display.#start(send));
    return display;
  }

  /** The width of the upright screen. */
  get width(): number {
    return this.planner.width;
  }

  /** The height of the upright screen. */
  get height(): number {
    return this.planner.height;
  }

  /** The latest scene that was accepted. It may still be on its way. */
  get scene(): Scene {
    return this.#scene;
  }

  /** Listens for an event. Returns a function that stops listening. */
  on<Name extends keyof DisplayEvents>(name: Name, listener: (event: DisplayEvents[Name]) => void): () => void {
    return this.#events.on(name, listener);
  }

  /** Changes the scene through an immer draft, and shows the result. */
  async update(recipe: (draft: Draft<Scene>) => void): Promise<CommittedFrame> {
    return this.show(produce(this.#scene, (draft) => void recipe(draft)));
  }

  /**
   * Shows a scene, and freezes it. Scenes given while a frame is on the bus merge into one frame.
   * An invalid scene is rejected, and the display stays as it was.
   */
  async show(scene: Scene): Promise<CommittedFrame> {
    if (this.#closed) throw new BlitkitError('the display is closed');
    this.planner.check(scene);
    this.#scene = scene;
    this.#nextFrame ??= this.#chip.inTurn((send) => this.#commit(send));
    return this.#nextFrame;
  }

  /** Resolves when every scene given so far has been sent, or has failed. */
  async settled(): Promise<void> {
    await this.#chip.inTurn(() => {});
  }

  /** Finishes what is on its way and closes the transport. The chip goes on showing the last frame. */
  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    await this.#chip.inTurn(() => this.transport.close());
  }

  async #start(send: Send): Promise<void> {
    this.planner.distrust();
    this.planner.blitter = (await bringUp(send, this.planner.panel, this.planner.mainLayer)).blitterWithPanelOff;
    this.#ownWrites = this.#chip.writes;
  }

  async #commit(send: Send): Promise<CommittedFrame> {
    this.#nextFrame = undefined;
    const scene = this.#scene;
    // A batch that failed, or someone else's, leaves the chip in a state that is not known.
    if (this.#chip.writes !== this.#ownWrites) await this.#start(send);
    const plan = this.planner.plan(scene);
    const operationBytes: number[] = [];
    let traffic: Traffic = { bytes: 0, transactions: 0 };
    await send((batch) => {
      for (const operation of plan.operations) {
        const first = batch.steps.length;
        encodeOperation(batch, operation);
        operationBytes.push(measureTraffic(batch.steps.slice(first)).bytes);
      }
      if (plan.fresh) switchPanel(batch, this.planner.panel, true);
      traffic = measureTraffic(batch.steps);
    });
    this.#ownWrites = this.#chip.writes;
    const frame: CommittedFrame = { ...plan, ...traffic, index: this.#frames++, scene, operationBytes };
    for (const warning of plan.warnings) this.#events.emit('warning', warning);
    this.#events.emit('frame', frame);
    return frame;
  }
}
