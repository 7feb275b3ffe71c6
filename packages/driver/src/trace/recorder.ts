import { BlitkitError, type Clock, messageOf, splitLines, systemClock } from '@blitkit/core';
import { frameStep } from '../bus/framing.ts';
import type { Standby, Step, Transport } from '../bus/transport.ts';
import { EFFECT_BITS, isFade, repeats } from '../chip/effects.ts';
import { PIP_EFFECT, REG, REGISTER_BASE } from '../chip/registers.ts';
import { Emulator } from '../emulator/emulator.ts';
import { toHex } from './hex.ts';
import { MAX_WAIT_MICROS } from './parse.ts';

/** Where a recorder's text goes, and how it tells the time. */
export interface TraceRecorderOptions {
  /** The most text to keep. Recording stops there, because a trace replays only from its start. Default 32 million. */
  readonly maxCharacters?: number;
  /** Is given whole lines as they are recorded. Nothing is kept then, and there is no limit. */
  readonly onText?: (lines: string) => void;
  /** Times the pauses between batches. Default: an emulator's own time, or else real time. */
  readonly clock?: Clock;
}

const FULL_NOTE = '# The recorder was full: later traffic is missing.\n';

function stepLines(steps: readonly Step[], answers: readonly Uint8Array[]): string {
  let reads = 0;
  const line = (step: Step): string => {
    if (step.kind === 'delay') return `wait ${Math.ceil(step.micros)}\n`;
    const answer = step.kind === 'read' ? answers[reads++] : undefined;
    return `${toHex(frameStep(step))}${answer ? ` > ${toHex(answer)}` : ''}\n`;
  };
  return steps.map(line).join('');
}

/** The values that some steps write to the PIP effect field. */
function effectsChosen(steps: readonly Step[]): number[] {
  return steps.flatMap((step) => {
    const control = step.kind === 'write' ? step.data[REGISTER_BASE + REG.PIP_EFFECT - step.address] : undefined;
    return control === undefined ? [] : [control & EFFECT_BITS];
  });
}

/**
 * A transport that passes everything on to another, and writes it down as a trace. While a PIP effect runs, the
 * picture depends on time, so the pauses between batches are written down too.
 */
export class TraceRecorder implements Transport {
  readonly #transport: Transport;
  readonly #options: TraceRecorderOptions;
  #text = '';
  #full = false;
  #frames = 0;
  /** Where the mark of each frame starts in the kept text. */
  readonly #marks: number[] = [];
  #markIsDue = false;
  #effect: number = PIP_EFFECT.off;
  /** When the last batch ended, if an effect was running then, or its last cycle may have been. */
  #idleSince: number | undefined;

  constructor(transport: Transport, options: TraceRecorderOptions = {}) {
    this.#transport = transport;
    this.#options = options;
  }

  get transactionCharge(): number | undefined {
    return this.#transport.transactionCharge;
  }

  get standby(): Standby | undefined {
    return this.#transport.standby;
  }

  /** The trace so far, which replays to the picture of this moment. Empty if `onText` takes it. */
  get text(): string {
    if (this.#options.onText) return '';
    return this.#text + (this.#full ? FULL_NOTE : this.#effect > PIP_EFFECT.normal ? this.#pauseLine() : '');
  }

  /** The trace up to the last traffic of a frame, which replays to the picture as that frame left it. */
  textUntil(frame: number): string {
    if (!Number.isInteger(frame) || frame < 0 || frame >= this.#frames)
      throw new BlitkitError(`the trace has no frame ${frame}; ${this.#frames} have been marked`);
    const end = this.#marks[frame + 1];
    return end === undefined ? this.#text + (this.#full ? FULL_NOTE : '') : this.#text.slice(0, end);
  }

  /** Whether recording has stopped at `maxCharacters`. Traffic still passes. */
  get full(): boolean {
    return this.#full;
  }

  /** Opens the next frame, counting from 0. Call it between batches. */
  markFrame(): void {
    this.#markIsDue = false;
    if (!this.#full && !this.#options.onText) this.#marks.push(this.#text.length);
    this.#append(`# frame ${this.#frames++}\n`);
  }

  /** Opens the next frame once there is traffic for it. Suits a listener that hears of each frame after its end. */
  markFrameAtNextTraffic(): void {
    this.#markIsDue = true;
  }

  /** Adds a comment. */
  comment(text: string): void {
    // Text that reads like a frame mark is quoted, so that it stays a comment.
    const line = (words: string): string =>
      /^[#\s]*frame\s+\d+\s*(#|$)/i.test(words) ? `# "${words}"\n` : `# ${words}\n`;
    this.#append(splitLines(text).map(line).join(''));
  }

  async run(steps: readonly Step[]): Promise<Uint8Array[]> {
    if (this.#markIsDue) this.markFrame();
    let answers: Uint8Array[] = [];
    const pause = this.#pauseLine();
    const wasTimed = this.#idleSince !== undefined;
    this.#idleSince = undefined;
    try {
      answers = await this.#transport.run(steps);
      return answers;
    } catch (error) {
      this.comment(`The next batch failed, and any part of it may have reached the chip: ${messageOf(error)}`);
      throw error;
    } finally {
      if (!this.#full) this.#append(pause + stepLines(steps, answers));
      const effects = [this.#effect, ...effectsChosen(steps)];
      this.#effect = effects[effects.length - 1];
      const sawEnd = steps.some((step) => step.kind === 'poll' && step.address === REGISTER_BASE + REG.PIP_EFFECT);
      const timed = effects.some(repeats) || isFade(this.#effect) || (wasTimed && !sawEnd);
      if (timed) this.#idleSince = this.#now();
    }
  }

  close(): Promise<void> {
    if (this.#effect > PIP_EFFECT.normal) this.#append(this.#pauseLine());
    this.#idleSince = undefined;
    return this.#transport.close();
  }

  #now(): number {
    const { clock } = this.#options;
    return !clock && this.#transport instanceof Emulator ? this.#transport.time : (clock ?? systemClock).now();
  }

  #pauseLine(): string {
    const micros = this.#idleSince === undefined ? 0 : Math.round((this.#now() - this.#idleSince) * 1000);
    return micros > 0 ? `wait ${Math.min(micros, MAX_WAIT_MICROS)}\n` : '';
  }

  #append(lines: string): void {
    const { onText, maxCharacters = 32_000_000 } = this.#options;
    if (lines === '') return;
    if (onText) onText(lines);
    else if (this.#full || this.#text.length + lines.length > maxCharacters) this.#full = true;
    else this.#text += lines;
  }
}
