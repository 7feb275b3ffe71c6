import { BusError } from '../bus/errors.ts';
import { measureTraffic, PollTimeoutError, type Traffic } from '../bus/framing.ts';
import type { Batch } from '../chip/batch.ts';
import type { Chip, Send } from '../chip/chip.ts';
import { type LayerSetup, layerRegisters } from '../chip/layers.ts';
import type { Panel } from '../chip/panels.ts';
import { bytesPerPixel } from '../chip/pixel-formats.ts';
import { BLIT, DISPLAY, PLL, POWER, REG, REGISTER_BASE, RESET_MICROS, registerName } from '../chip/registers.ts';
import { switchPanel } from '../chip/start-up.ts';
import { type BlitterSupport, NO_BLITTER } from './blitter-trial.ts';
import { bringUp, type ChipReport } from './bring-up.ts';
import { registerValues } from './find-chip.ts';
import {
  BLITTER_REGISTERS,
  type Difference,
  findDifferences,
  LAYER_REGISTERS,
  type RegisterRange,
  rememberedValues,
  SETUP_REGISTERS,
  VITAL_BITS,
} from './register-check.ts';

// Several refreshes of the slowest panel.
const BLANKING_TIMEOUT_MICROS = 100_000;
// The first time-out resets the blitter, the second the chip, and after the third the blitter is given up.
const TIMEOUTS_BEFORE_RESTART = 2;
const TIMEOUTS_BEFORE_BURSTS = 3;

function lostSettings({ index, expected, found }: Difference): BusError {
  const values = `reads 0x${found.toString(16)}, not 0x${expected.toString(16)}`;
  return new BusError(`the chip was reset or disturbed: ${registerName(index)} ${values}`);
}

/**
 * Starts the chip for a display, checks its registers, puts it to sleep, and recovers it after a fault, resetting no
 * more than it must. Call its methods inside a job of the chip.
 */
export class ChipSupervisor {
  /** What the last start-up found. */
  report: ChipReport | undefined;
  readonly #chip: Chip;
  readonly #panel: Panel;
  readonly #main: LayerSetup;
  readonly #warn: (warning: string) => void;
  #waitsForBlanking: boolean;
  #mode: 'unstarted' | 'dark' | 'lit' | 'asleep' = 'unstarted';
  #setup = new Map<number, number>();
  /** Bits that this chip does not read back as written even when it works. */
  #quirks = new Map<number, number>();
  #timeouts = 0;

  constructor(chip: Chip, panel: Panel, main: LayerSetup, waitForBlanking: boolean, warn: (warning: string) => void) {
    const display = ((panel.registers[REG.DISPLAY] ?? 0) & ~DISPLAY.statusMask) | DISPLAY.reportBlanking;
    this.#chip = chip;
    this.#panel = waitForBlanking ? { ...panel, registers: { ...panel.registers, [REG.DISPLAY]: display } } : panel;
    this.#main = main;
    this.#waitsForBlanking = waitForBlanking;
    this.#warn = warn;
  }

  /** Whether the panel is on. */
  get lit(): boolean {
    return this.#mode === 'lit';
  }

  /** Whether the chip was put to sleep. */
  get sleeping(): boolean {
    return this.#mode === 'asleep';
  }

  /** The blitter commands that the next frame may use. */
  get blitter(): BlitterSupport {
    return (this.lit ? this.report?.blitter : this.report?.blitterWithPanelOff) ?? NO_BLITTER;
  }

  /** Resets the chip and starts it, with the panel off. */
  async start(send: Send): Promise<void> {
    this.#mode = 'unstarted';
    this.report = await bringUp(send, this.#panel, this.#main);
    for (const warning of this.report.warnings) this.#warn(warning);
    if (this.#timeouts >= TIMEOUTS_BEFORE_BURSTS) {
      this.report = { ...this.report, blitter: NO_BLITTER, blitterWithPanelOff: NO_BLITTER };
      this.#warn('the blitter keeps hanging, so all pixels go over the bus');
    }
    this.#setup = rememberedValues(this.#chip.state, SETUP_REGISTERS);
    this.#setup.set(REG.PLL_CONTROL, PLL.enable | PLL.locked);
    this.#mode = 'dark';
  }

  /** Makes the chip ready for a whole new picture. The panel stays on unless the chip has lost its set-up. */
  async recover(send: Send, cause: Error | undefined): Promise<void> {
    const timedOut = cause instanceof PollTimeoutError ? cause.step.address - REGISTER_BASE : undefined;
    if (timedOut === REG.BLIT_STATUS) this.#timeouts++;
    // The batch that failed may have ended just after a reset.
    if (cause) await send((batch) => batch.delay(RESET_MICROS));
    const mayKeep =
      this.#mode !== 'unstarted' && timedOut !== REG.PIP_EFFECT && this.#timeouts < TIMEOUTS_BEFORE_RESTART;
    if (!mayKeep || (await this.#differences(send, SETUP_REGISTERS)).some(this.#isFault)) return this.start(send);
    if (timedOut === REG.DISPLAY) {
      this.#waitsForBlanking = false;
      this.#warn('the chip does not report vertical blanking, so frames no longer wait for it');
    }
    this.#chip.state.forget();
    if (this.#chip.state.effect.used) await this.#readEffect(send);
    await send((batch) => {
      if (this.#hasBlitter) batch.writeRegister(REG.BLIT_CONTROL, BLIT.reset);
      batch.setRegisters(layerRegisters('main', this.#main));
    });
  }

  /** Sends one frame, waking the chip before it and switching the panel on after it as need be. */
  async sendFrame(send: Send, paint: ((batch: Batch) => void) | undefined): Promise<Traffic> {
    let traffic: Traffic = { bytes: 0, transactions: 0 };
    await send((batch) => {
      if (this.#mode === 'asleep') batch.writeRegister(REG.POWER, POWER.running);
      if (paint && this.lit && this.#waitsForBlanking) this.#waitForBlanking(batch);
      paint?.(batch);
      if (!this.lit) switchPanel(batch, this.#panel, true);
      traffic = measureTraffic(batch.steps);
    });
    this.#mode = 'lit';
    return traffic;
  }

  /** Stops the panel and its clock. Memory stays powered, so that the picture is there on waking. */
  async sleep(send: Send): Promise<void> {
    if (this.#mode === 'asleep') return;
    await send((batch) => {
      switchPanel(batch, this.#panel, false);
      batch.writeRegister(REG.POWER, POWER.memoryOn);
    });
    this.#mode = 'asleep';
  }

  /** Rejects with a `BusError` if a register no longer holds what it was given. Writes nothing. */
  async check(send: Send): Promise<void> {
    const fault = (await this.#differences(send, this.#allRegisters)).find(this.#isFault);
    if (fault) throw lostSettings(fault);
  }

  /** Checks a chip that was just set up. Later checks ignore the bits that read back wrong now. */
  async confirm(send: Send): Promise<void> {
    const differences = await this.#differences(send, this.#allRegisters);
    const fault = differences.find(({ index, bits }) => bits & (VITAL_BITS[index] ?? 0));
    if (fault) throw lostSettings(fault);
    this.#quirks = new Map(differences.map(({ index, bits }) => [index, bits]));
    this.#timeouts = 0;
  }

  get #hasBlitter(): boolean {
    return Object.values(this.report?.blitter ?? NO_BLITTER).includes(true);
  }

  get #allRegisters(): RegisterRange[] {
    return [...SETUP_REGISTERS, ...LAYER_REGISTERS, ...(this.#hasBlitter ? BLITTER_REGISTERS : [])];
  }

  readonly #isFault = ({ index, bits }: Difference): boolean => (bits & ~(this.#quirks.get(index) ?? 0)) !== 0;

  #differences(send: Send, ranges: readonly RegisterRange[]): Promise<Difference[]> {
    const expected = new Map([...rememberedValues(this.#chip.state, ranges), ...this.#setup]);
    expected.set(REG.POWER, this.#mode === 'asleep' ? POWER.memoryOn : POWER.running);
    expected.set(REG.DISPLAY, (this.#setup.get(REG.DISPLAY) ?? 0) | (this.lit ? DISPLAY.panelOn : 0));
    return findDifferences(send, ranges, expected, bytesPerPixel(this.#main.format));
  }

  /** A batch that failed may or may not have changed the effect, and what has to be waited for depends on that. */
  async #readEffect(send: Send): Promise<void> {
    const answers = await send((batch) => {
      batch.readRegisters(REG.PIP_MODE, 5);
      batch.readRegisters(REG.PIP_EFFECT);
    });
    const [layer, [control]] = answers.map(registerValues);
    this.#chip.state.effect.observe(control, (index) => layer[(index - REG.PIP_MODE) / 2]);
  }

  /** Waits for blanking to begin, rather than for a moment that may be its last. */
  #waitForBlanking(batch: Batch): void {
    for (const value of [0, DISPLAY.blanking])
      batch.poll(REG.DISPLAY, DISPLAY.blanking, value, BLANKING_TIMEOUT_MICROS, 'vertical blanking');
  }
}
