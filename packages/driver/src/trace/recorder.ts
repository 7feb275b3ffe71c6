import { messageOf, splitLines } from '@blitkit/core';
import { frameStep } from '../bus/framing.ts';
import type { Step, Transport } from '../bus/transport.ts';
import { toHex } from './hex.ts';

/** Where a recorder's text goes. */
export interface TraceRecorderOptions {
  /** The most text to keep. Recording stops there, because a trace replays only from its start. Default 32 million. */
  readonly maxCharacters?: number;
  /** Is given whole lines as they are recorded. Nothing is kept then, and there is no limit. */
  readonly onText?: (lines: string) => void;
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

/** A transport that passes everything on to another, and writes it down as a trace. */
export class TraceRecorder implements Transport {
  readonly #transport: Transport;
  readonly #options: TraceRecorderOptions;
  #text = '';
  #full = false;
  #frames = 0;
  #markIsDue = false;

  constructor(transport: Transport, options: TraceRecorderOptions = {}) {
    this.#transport = transport;
    this.#options = options;
  }

  get transactionCharge(): number | undefined {
    return this.#transport.transactionCharge;
  }

  /** The trace so far. Empty if `onText` takes it. */
  get text(): string {
    return this.#full ? this.#text + FULL_NOTE : this.#text;
  }

  /** Whether recording has stopped at `maxCharacters`. Traffic still passes. */
  get full(): boolean {
    return this.#full;
  }

  /** Opens the next frame, counting from 0. Call it between batches. */
  markFrame(): void {
    this.#markIsDue = false;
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
    try {
      answers = await this.#transport.run(steps);
      return answers;
    } catch (error) {
      this.comment(`The next batch failed, and any part of it may have reached the chip: ${messageOf(error)}`);
      throw error;
    } finally {
      if (!this.#full) this.#append(stepLines(steps, answers));
    }
  }

  close(): Promise<void> {
    return this.#transport.close();
  }

  #append(lines: string): void {
    const { onText, maxCharacters = 32_000_000 } = this.#options;
    if (onText) onText(lines);
    else if (this.#full || this.#text.length + lines.length > maxCharacters) this.#full = true;
    else this.#text += lines;
  }
}
