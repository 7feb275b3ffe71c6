import { COMMAND, frameStep, READ_DATA_OFFSET, type Traffic } from '../bus/framing.ts';
import type { PollStep } from '../bus/transport.ts';
import { EFFECT_BITS, repeats } from '../chip/effects.ts';
import { BLIT, PIP_BUSY, PLL, REG, REGISTER_BASE } from '../chip/registers.ts';
import { Emulator } from '../emulator/emulator.ts';
import type { Trace, TraceEntry } from './parse.ts';

/** What one frame of a trace put on the bus. */
export interface ReplayedFrame extends Traffic {
  readonly index: number;
}

/** One kind of traffic that a real chip is not known to accept. */
export interface ReplayWarning {
  /** About the first case. */
  readonly message: string;
  /** The line of the first case. */
  readonly line: number;
  readonly count: number;
}

const BLITTER_POLL: PollStep = {
  kind: 'poll',
  address: REGISTER_BASE + REG.BLIT_STATUS,
  mask: BLIT.busy,
  value: 0,
  timeoutMicros: Number.POSITIVE_INFINITY,
  waitsFor: 'the blitter',
};
const BLITTER_POLL_BYTES = frameStep(BLITTER_POLL);

type Transaction = Extract<TraceEntry, { kind: 'transaction' }>;

// No effect's cycle takes more than 128 steps of 128 panel frames.
const LONGEST_WAIT_MILLISECONDS = 400_000;

/** A recorded wait for the blitter. Polling again takes the time that it took, so that an effect keeps its phase. */
function recordedPoll(emulator: Emulator, { sent, answer }: Transaction): PollStep | undefined {
  const isPoll =
    !answer && sent.length === BLITTER_POLL_BYTES.length && sent.every((byte, i) => byte === BLITTER_POLL_BYTES[i]);
  return isPoll && emulator.register(REG.PIP_EFFECT) & PIP_BUSY ? BLITTER_POLL : undefined;
}

/** A poll is recorded as its last read alone, so the time that it took has to pass before that read. */
function passPolledTime(emulator: Emulator, { sent, answer }: Transaction): void {
  if (sent[0] !== COMMAND.read8 && sent[0] !== COMMAND.read16) return;
  const first = ((sent[1] << 16) | (sent[2] << 8) | sent[3]) - REGISTER_BASE;
  const length = sent.length - READ_DATA_OFFSET - Number(sent[0] === COMMAND.read16);
  const waitWhile = (pending: () => boolean): void => {
    for (let waited = 0; waited < LONGEST_WAIT_MILLISECONDS && pending(); waited++) emulator.advance(1);
  };
  if (first <= REG.BLIT_STATUS && REG.BLIT_STATUS < first + length) emulator.finishBlit();
  if (first === REG.PLL_CONTROL)
    waitWhile(() => (emulator.register(REG.PLL_CONTROL) & (PLL.enable | PLL.locked)) === PLL.enable);
  const control = (): number => emulator.register(REG.PIP_EFFECT);
  if (first === REG.PIP_EFFECT && length === 1 && !((answer?.at(-1) ?? 0) & PIP_BUSY))
    waitWhile(() => (control() & PIP_BUSY) !== 0 && !repeats(control() & EFFECT_BITS));
}

/**
 * Plays a trace on a new emulator, which is never strict: doubtful traffic is counted by kind, and play goes on.
 * `onFrame` is awaited after each frame, and may take the emulator's picture.
 */
export async function replayTrace(
  trace: Trace,
  onFrame?: (frame: ReplayedFrame, emulator: Emulator) => unknown,
): Promise<{ startUp: Traffic; frames: ReplayedFrame[]; warnings: ReplayWarning[]; emulator: Emulator }> {
  const warnings = new Map<string, ReplayWarning>();
  let line = 0;
  const emulator = new Emulator({
    onWarning(message) {
      const kind = message.replace(/REG\[\w+\]|0x[0-9a-f]+|\d+/gi, '');
      const earlier = warnings.get(kind) ?? { message, line, count: 0 };
      warnings.set(kind, { ...earlier, count: earlier.count + 1 });
    },
  });
  const play = async (entries: readonly TraceEntry[]): Promise<Traffic> => {
    let [bytes, transactions] = [0, 0];
    for (const entry of entries) {
      line = entry.line;
      if (entry.kind === 'wait') emulator.advance(entry.micros / 1000);
      else {
        const poll = recordedPoll(emulator, entry);
        if (poll) await emulator.run([poll]);
        else {
          passPolledTime(emulator, entry);
          emulator.transfer(entry.sent);
        }
        bytes += entry.sent.length;
        transactions++;
      }
    }
    return { bytes, transactions };
  };
  const startUp = await play(trace.startUp);
  const frames: ReplayedFrame[] = [];
  for (const { index, entries } of trace.frames) {
    const frame = { index, ...(await play(entries)) };
    // The end of a batch is when the emulator judges the layers.
    await emulator.run([]);
    frames.push(frame);
    await onFrame?.(frame, emulator);
  }
  return { startUp, frames, warnings: [...warnings.values()], emulator };
}
