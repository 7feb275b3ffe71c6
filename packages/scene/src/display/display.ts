import { BlitkitError, type Clock, EventEmitter, type Size, systemClock } from '@blitkit/core';
import { BusError, type ChipReport, Emulator, type Transport } from '@blitkit/driver';
import { Chip, type Send } from '@blitkit/driver/chip';
import { type Draft, freeze, produce } from 'immer';
import type { Scene, SceneNode } from '../nodes/scene.ts';
import { Planner } from '../planner/planner.ts';
import type { ScreenGeometry } from '../screen/geometry.ts';
import { Backlight } from './backlight.ts';
import { FrameSender } from './frame-sender.ts';
import { resolveHealthCheck } from './health-check-options.ts';
import type { CloseOptions, CommittedFrame, DisplayEvents, DisplayOptions, Health } from './types.ts';

const BLANK: Scene = freeze({ main: { background: '#000000', children: [] } }, true);
const FIRST_PAUSE = 50;
const LONGEST_PAUSE = 2000;
// So many milliseconds after a frame, the bus is taken to be idle.
const IDLE_AFTER = 5;

/**
 * Keeps a chip showing a scene. After a fault it tries again at once, and then after pauses that double up to two
 * seconds, until the latest scene is on the panel.
 */
export class Display {
  readonly transport: Transport;
  readonly clock: Clock;
  readonly planner: Planner;
  /** The panel, its pixel format and its rotation. */
  readonly screen: ScreenGeometry;
  readonly #chip: Chip;
  readonly #sender: FrameSender;
  readonly #backlight: Backlight;
  readonly #events = new EventEmitter<DisplayEvents>();
  readonly #healthCheck: ReturnType<typeof resolveHealthCheck>;
  #scene = BLANK;
  #health: Health = { state: 'starting', confirmedAt: 0 };
  #confirmations = 0;
  #asleep = false;
  /** The attempt that has not begun yet. Every update until it does shares it. */
  #nextFrame: Promise<CommittedFrame> | undefined;
  #pause = FIRST_PAUSE;
  /** Ends the pause before the next attempt, which is then made or given up. */
  #endPause: ((attempt: boolean) => void) | undefined;
  #cancelCheck: (() => void) | undefined;
  #cancelWarming: (() => void) | undefined;
  #leavesExitScene = false;
  #closing: Promise<void> | undefined;

  private constructor(options: DisplayOptions) {
    this.clock = options.clock ?? systemClock;
    this.transport = options.transport ?? new Emulator({ clock: this.clock });
    this.planner = new Planner({ ...options, transactionCharge: this.transport.transactionCharge });
    this.screen = this.planner.screen;
    this.#healthCheck = resolveHealthCheck(options.healthCheck);
    this.#chip = Chip.on(this.transport);
    this.#sender = new FrameSender(this.#chip, this.planner, options);
    this.#backlight = new Backlight(options.backlight, this.#report);
  }

  /** Finds the chip and starts it. The panel stays off until the first frame is whole. */
  static async open(options: DisplayOptions = {}): Promise<Display> {
    try {
      const display = new Display(options);
      await display.#chip.inTurn((send) => display.#sender.start(send));
      display.#health = { state: 'starting', confirmedAt: display.clock.now() };
      display.#scheduleCheck();
      return display;
    } catch (error) {
      await options.transport?.close().catch(() => {});
      throw error;
    }
  }

  /** The width of the upright screen. */
  get width(): number {
    return this.screen.width;
  }

  /** The height of the upright screen. */
  get height(): number {
    return this.screen.height;
  }

  /** The latest scene that was accepted. It may still be on its way. */
  get scene(): Scene {
    return this.#scene;
  }

  /** Whether the panel can be believed. */
  get health(): Health {
    return this.#health;
  }

  /** What start-up found the chip able to do. */
  get chip(): ChipReport | undefined {
    return this.#sender.report;
  }

  /** Whether `sleep` was called last, rather than `wake`. */
  get asleep(): boolean {
    return this.#asleep;
  }

  /** Whether the picture can be seen: a frame has been shown since starting or waking, and the backlight is on. */
  get lit(): boolean {
    return !this.#asleep && this.#backlight.isOn;
  }

  /** Listens for an event. Returns a function that stops listening. */
  on<Name extends keyof DisplayEvents>(name: Name, listener: (event: DisplayEvents[Name]) => void): () => void {
    return this.#events.on(name, listener);
  }

  /** Throws a `BlitkitError` that names the place and the cause if a scene is invalid. Freezes it, and shows nothing. */
  check(scene: Scene): void {
    this.planner.check(scene);
  }

  /** As `check`, for nodes that are not in a scene yet. */
  checkNodes(nodes: readonly SceneNode[]): void {
    this.planner.checkNodes(nodes);
  }

  /** Whether the chip has room for a PIP layer of this size. A larger one is composed in software. */
  pipFits(size: Size): boolean {
    return this.planner.pipFits(size);
  }

  /** Changes the scene through an immer draft, and shows the result. */
  async update(recipe: (draft: Draft<Scene>) => void): Promise<CommittedFrame> {
    return this.show(produce(this.#scene, (draft) => void recipe(draft)));
  }

  /**
   * Shows a scene, and freezes it. Scenes given while a frame is on the bus merge into one frame.
   * An invalid scene is rejected, and the display stays as it was. A bus failure is no rejection: the promise
   * resolves after the next attempt, with `delivered` false if that failed.
   */
  async show(scene: Scene): Promise<CommittedFrame> {
    this.#assertOpen();
    this.planner.check(scene);
    this.#scene = scene;
    return this.#request();
  }

  /** Switches the backlight and the panel off. Scenes are still accepted, and the latest is shown on waking. */
  async sleep(): Promise<void> {
    await this.#setAsleep(true);
  }

  /** Shows the latest scene, and then switches the panel and the backlight on. */
  async wake(): Promise<void> {
    await this.#setAsleep(false);
  }

  /** Resolves when every scene given so far has been sent, or has failed. */
  async settled(): Promise<void> {
    await this.#chip.inTurn(() => {});
  }

  /** Finishes what is on its way and closes the transport. The chip goes on showing the last frame. */
  close(options: CloseOptions = {}): Promise<void> {
    this.#closing ??= this.#close(options);
    return this.#closing;
  }

  async #close({ exitScene }: CloseOptions): Promise<void> {
    this.#cancelCheck?.();
    this.#cancelWarming?.();
    try {
      this.#leavesExitScene = exitScene !== undefined;
      if (exitScene) this.#asleep = false;
      const lastFrame = exitScene && this.show(exitScene);
      this.#endPause?.(this.#leavesExitScene);
      await lastFrame;
    } finally {
      await this.settled();
      await this.#backlight.settled;
      await this.#chip.inTurn(() => this.transport.close());
      this.#setHealth('closed');
    }
  }

  readonly #report = (error: Error): void => this.#events.notify('error', error);

  #assertOpen(): void {
    if (this.#closing) throw new BlitkitError('the display is closed');
  }

  async #setAsleep(asleep: boolean): Promise<void> {
    this.#assertOpen();
    if (asleep === this.#asleep) return this.settled();
    this.#asleep = asleep;
    if (asleep) this.#backlight.switchOff();
    const done = this.#request();
    this.#events.notify('sleep', asleep);
    await done;
    await this.#backlight.settled;
  }

  #request(): Promise<CommittedFrame> {
    this.#nextFrame ??= this.#chip.inTurn((send) => this.#commit(send));
    return this.#nextFrame;
  }

  async #commit(send: Send): Promise<CommittedFrame> {
    // Updates that were given while the last attempt was failing wait for the end of its pause like any other.
    if (this.#endPause) return this.#sender.undelivered(this.#scene);
    this.#nextFrame = undefined;
    for (;;) {
      const frame = await this.#attempt(send);
      if (frame) return this.#announce(frame);
      if (this.#health.state === 'down') break;
    }
    if (!this.#closing) this.#retryAfterPause();
    return this.#sender.undelivered(this.#scene);
  }

  /** Gives nothing if the bus failed. */
  async #attempt(send: Send): Promise<CommittedFrame | undefined> {
    const sender = this.#sender;
    try {
      if (this.#asleep) {
        await sender.sleep(send);
        return sender.undelivered(this.#scene);
      }
      return await sender.paint(send, this.#scene, this.#leavesExitScene);
    } catch (error) {
      this.#fail(error);
      return undefined;
    }
  }

  #fail(error: unknown): void {
    this.#sender.distrust(error instanceof Error ? error : new Error(String(error)));
    if (!(error instanceof BusError)) throw error;
    const { state } = this.#health;
    this.#setHealth(state === 'restoring' || state === 'down' ? 'down' : 'restoring', error);
    this.#report(error);
  }

  #announce(frame: CommittedFrame): CommittedFrame {
    this.#pause = FIRST_PAUSE;
    if (!this.#asleep && frame.delivered) this.#backlight.switchOn(this.#sender.lightings);
    this.#setHealth('ok');
    for (const warning of this.#sender.takeWarnings()) this.#events.notify('warning', warning);
    for (const warning of frame.warnings) this.#events.notify('warning', warning);
    this.#scheduleWarming();
    if (frame.delivered) this.#events.emit('frame', frame);
    return frame;
  }

  #scheduleWarming(): void {
    if (this.#cancelWarming || this.#closing || !this.#sender.canWarm) return;
    this.#cancelWarming = this.clock.after(IDLE_AFTER, () => {
      this.#cancelWarming = undefined;
      this.#chip.inTurn((send) => this.#warm(send)).catch(this.#report);
    });
  }

  /** Fills the chip's caches until a frame is waiting. */
  async #warm(send: Send): Promise<void> {
    try {
      while (!this.#nextFrame && !this.#closing && this.#sender.canWarm) await this.#sender.warm(send);
    } catch (error) {
      this.#fail(error);
      if (!this.#nextFrame) await this.#commit(send);
    }
  }

  #retryAfterPause(): void {
    this.#nextFrame = new Promise((resolve) => {
      const cancel = this.clock.after(this.#pause, () => this.#endPause?.(true));
      this.#endPause = (attempt): void => {
        cancel();
        this.#endPause = undefined;
        this.#nextFrame = undefined;
        resolve(attempt ? this.#request() : this.#sender.undelivered(this.#scene));
      };
    });
    this.#nextFrame.catch(this.#report);
    this.#pause = Math.min(2 * this.#pause, LONGEST_PAUSE);
  }

  #setHealth(state: Health['state'], error?: Error): void {
    const before = this.#health;
    const confirmed = this.#confirmations !== this.#sender.confirmations;
    if (state === before.state && !confirmed && !error) return;
    this.#confirmations = this.#sender.confirmations;
    this.#health = { state, confirmedAt: confirmed ? this.clock.now() : before.confirmedAt, ...(error && { error }) };
    if (state !== before.state) this.#events.notify('health', this.#health);
  }

  #scheduleCheck(): void {
    if (!this.#healthCheck || this.#closing) return;
    const { interval, pictureBytes } = this.#healthCheck;
    this.#cancelCheck = this.clock.after(interval, () => {
      void this.#chip.inTurn(async (send) => {
        await this.#check(send, pictureBytes).catch(this.#report);
        this.#scheduleCheck();
      });
    });
  }

  async #check(send: Send, pictureBytes: number): Promise<void> {
    if (this.#health.state === 'starting' || this.#endPause) return;
    try {
      if (!this.#sender.inDoubt) await this.#sender.check(send, pictureBytes);
    } catch (error) {
      this.#fail(error);
    }
    if (this.#sender.inDoubt) {
      // A frame that is already waiting its turn will restore the chip.
      if (!this.#nextFrame) await this.#commit(send);
      return;
    }
    this.#setHealth('ok');
    for (const warning of this.#sender.takeWarnings()) this.#events.notify('warning', warning);
    this.#events.notify('heartbeat', this.#health);
  }
}
