import { BlitkitError } from '@blitkit/core';
import type { Transport } from '../../bus/transport.ts';
import type { RegisterValue } from '../../chip/blit.ts';
import { Chip, type Send } from '../../chip/chip.ts';
import { DISPLAY, PIP_BUSY, PLL, POWER, REG, registerName } from '../../chip/registers.ts';
import { type BlitterSupport, NO_BLITTER } from '../../setup/blitter-trial.ts';
import type { ChipReport } from '../../setup/bring-up.ts';

/** Gives the value of a register that holds a setting. */
export type ReadSetting = (index: number) => number;

/** Works out new register values, in rising order of index, from the present ones. It may throw to refuse. */
export type Change = (read: ReadSetting) => RegisterValue[];

/** The registers that the API remembers, as a first index and a count. */
const SETTING_RUNS: readonly (readonly [number, number])[] = [
  [REG.POWER, 1],
  [REG.DISPLAY, 4],
  [REG.MAIN_MODE, 3],
  [REG.PIP_MODE, 7],
  [REG.PIP_EFFECT, 5],
];
const indexesOf = ([first, count]: readonly [number, number]): number[] =>
  Array.from({ length: count }, (_, i) => first + 2 * i);
const SETTINGS = SETTING_RUNS.flatMap(indexesOf);

const STATUS_BITS: Readonly<Record<number, number>> = {
  [REG.PLL_CONTROL]: PLL.locked,
  [REG.DISPLAY]: DISPLAY.blanking,
  [REG.PIP_EFFECT]: PIP_BUSY,
};

/** A register's value without the bits that the chip sets by itself. */
export function withoutStatus(index: number, value: number): number {
  return value & ~(STATUS_BITS[index] ?? 0);
}

class UnknownSetting extends BlitkitError {}

const queues = new WeakMap<Chip, CallQueue>();

/**
 * Runs the API's calls in the order made, and keeps two views of the chip's settings: what it holds now, for the call
 * whose turn it is, and what it will hold once every call made so far has run, for getters.
 */
export class CallQueue {
  readonly chip: Chip;
  /** What `begin` found. Until then the blitter is untried, and goes unused. */
  report: ChipReport | undefined;
  readonly #expected = new Map<number, number>();
  #waiting = 0;

  private constructor(chip: Chip) {
    this.chip = chip;
  }

  /** Objects on one transport share a queue, as they share the chip. */
  static on(transport: Transport): CallQueue {
    const chip = Chip.on(transport);
    const queue = queues.get(chip) ?? new CallQueue(chip);
    queues.set(chip, queue);
    return queue;
  }

  /** A setting as it will be after the calls made so far. */
  readonly expected: ReadSetting = (index) => {
    this.#catchUp();
    const value = this.#expected.get(index);
    if (value === undefined) throw new UnknownSetting(`${registerName(index)} is not known yet; call begin() first`);
    return value;
  };

  /** A setting as it is. Only for a job given to `withSettings`. */
  readonly actual: ReadSetting = (index) => this.chip.state.register(index) ?? 0;

  /** The blitter commands that work as the chip is set now. Only for a job given to `withSettings`. */
  get blitter(): BlitterSupport {
    if (!this.report || (this.actual(REG.POWER) & 3) !== POWER.running) return NO_BLITTER;
    return this.actual(REG.DISPLAY) & DISPLAY.panelOn ? this.report.blitter : this.report.blitterWithPanelOff;
  }

  /** Tells getters of a change that is about to be queued. */
  expect(change: Change): void {
    this.#catchUp();
    try {
      for (const [index, value] of change(this.expected)) this.#expected.set(index, withoutStatus(index, value));
    } catch (error) {
      if (!(error instanceof UnknownSetting)) throw error;
    }
  }

  /** Tells getters of a reset that is about to be queued. */
  expectReset(): void {
    this.#expected.clear();
  }

  /** Queues a job. */
  async inTurn<Result>(job: (send: Send) => Result | Promise<Result>): Promise<Result> {
    this.#waiting++;
    try {
      return await this.chip.inTurn(job);
    } finally {
      this.#waiting--;
    }
  }

  /** Queues a job that needs the settings. Any that are unknown, as after a bus error, are read first. */
  withSettings<Result>(job: (send: Send) => Result | Promise<Result>): Promise<Result> {
    this.#catchUp();
    return this.inTurn(async (send) => {
      await this.#readUnknownSettings(send);
      return job(send);
    });
  }

  /** Queues a job that touches video memory or a look-up table. */
  withMemory<Result>(job: (send: Send) => Result | Promise<Result>): Promise<Result> {
    return this.withSettings((send) => {
      if ((this.actual(REG.POWER) & 3) !== POWER.off) return job(send);
      throw new BlitkitError("the chip's memory is off (power mode 0); call begin() first");
    });
  }

  /** Queues a change of settings. Registers that keep their value are not written. */
  async change(change: Change): Promise<void> {
    this.expect(change);
    await this.inTurn(async (send) => {
      await this.#readUnknownSettings(send);
      const values = change(this.actual);
      await send((batch) => batch.setRegisters(values));
    });
  }

  /** While no call is waiting, the chip's state is the truth: someone else, such as a scene, may have changed it. */
  #catchUp(): void {
    if (this.#waiting > 0) return;
    for (const index of SETTINGS) {
      const value = this.chip.state.register(index);
      if (value !== undefined) this.#expected.set(index, value);
    }
  }

  async #readUnknownSettings(send: Send): Promise<void> {
    const { state } = this.chip;
    const isUnknown = (index: number): boolean => state.register(index) === undefined;
    if (!SETTINGS.some(isUnknown)) return;
    const runs = SETTING_RUNS.filter((run) => indexesOf(run).some(isUnknown));
    const answers = await send((batch) => {
      for (const [first, count] of runs) batch.readRegisters(first, count);
    });
    for (const [n, run] of runs.entries())
      for (const [i, index] of indexesOf(run).entries())
        if (isUnknown(index))
          state.remember(index, withoutStatus(index, answers[n][2 * i] | (answers[n][2 * i + 1] << 8)));
    const effect = answers[runs.findIndex(([first]) => first === REG.PIP_EFFECT)];
    if (effect) state.effect.observe(effect[0] | (effect[1] << 8), this.actual);
  }
}
