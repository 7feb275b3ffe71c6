import { splitSteps } from '../../bus/split.ts';
import type { PollStep, Step } from '../../bus/transport.ts';
import { REGISTER_BASE, REGISTER_BYTES, VIDEO_MEMORY_BYTES } from '../../chip/registers.ts';

const OPCODE = { write: 1, read: 2, poll: 3, delay: 4, pollAgain: 5, writeRuns: 6, writeRegisters: 0x80 } as const;
const LONGEST_REGISTER_WRITE = 0x7f;
const WRITE_HEADER_BYTES = 6;
const LARGEST_RUN_VALUE = 0xf;
const LONGEST_SHORT_RUN = 0xf;
const LONGEST_RUN = 0xffff;

/** Steps that fit one packet, and their code. */
export interface Program {
  readonly steps: Step[];
  readonly code: Uint8Array[];
  codeBytes: number;
  answerBytes: number;
}

export function littleEndian(value: number, bytes: number): number[] {
  return Array.from({ length: bytes }, (_, i) => (value >>> (8 * i)) & 0xff);
}

function samePoll(a: PollStep, b: PollStep | undefined): boolean {
  return a.address === b?.address && a.mask === b.mask && a.value === b.value && a.timeoutMicros === b.timeoutMicros;
}

function encodeStep(step: Step, lastPoll: PollStep | undefined): Uint8Array[] {
  if (step.kind === 'delay') return [Uint8Array.of(OPCODE.delay, ...littleEndian(Math.ceil(step.micros), 4))];
  const address = littleEndian(step.address, 3);
  if (step.kind === 'read') return [Uint8Array.of(OPCODE.read, ...address, ...littleEndian(step.length, 2))];
  if (step.kind === 'poll') {
    if (samePoll(step, lastPoll)) return [Uint8Array.of(OPCODE.pollAgain)];
    const test = [...littleEndian(step.mask, 2), ...littleEndian(step.value, 2)];
    return [Uint8Array.of(OPCODE.poll, ...address, ...test, ...littleEndian(step.timeoutMicros, 4))];
  }
  const { data } = step;
  const index = step.address - REGISTER_BASE;
  if (index >= 0 && index < REGISTER_BYTES && data.length <= LONGEST_REGISTER_WRITE)
    return [Uint8Array.of(OPCODE.writeRegisters + data.length, index), data];
  return [Uint8Array.of(OPCODE.write, ...address, ...littleEndian(data.length, 2)), data];
}

function encodeRuns(data: Uint8Array): number[] {
  const runs: number[] = [];
  for (let start = 0, end = 0; start < data.length; start = end) {
    while (data[end] === data[start] && end - start < LONGEST_RUN) end++;
    const [value, length] = [data[start] << 4, end - start];
    runs.push(...(length <= LONGEST_SHORT_RUN ? [value | length] : [value, ...littleEndian(length, 2)]));
  }
  return runs;
}

/** Encodes steps for the bridge to keep. Video memory that gets only small values is written as runs. */
export function toStoredCode(steps: readonly Step[]): Buffer {
  const encode = (step: Step): Uint8Array[] => {
    if (step.kind !== 'write' || step.address >= VIDEO_MEMORY_BYTES || step.data.some((v) => v > LARGEST_RUN_VALUE))
      return encodeStep(step, undefined);
    const runs = Uint8Array.from(encodeRuns(step.data));
    return [Uint8Array.of(OPCODE.writeRuns, ...littleEndian(step.address, 3), ...littleEndian(runs.length, 2)), runs];
  };
  return Buffer.concat(steps.flatMap(encode));
}

const totalLength = (parts: readonly Uint8Array[]): number => parts.reduce((sum, part) => sum + part.length, 0);

/** Encodes a batch as the fewest programs whose code, and whose answers, fit `capacity` bytes each. */
export function toPrograms(steps: readonly Step[], capacity: number): Program[] {
  const programs: Program[] = [];
  let lastPoll: PollStep | undefined;
  for (const step of splitSteps(steps, capacity - WRITE_HEADER_BYTES)) {
    const answerBytes = step.kind === 'read' ? step.length : 0;
    let code = encodeStep(step, lastPoll);
    let program = programs.at(-1);
    if (!program || program.codeBytes + totalLength(code) > capacity || program.answerBytes + answerBytes > capacity) {
      program = { steps: [], code: [], codeBytes: 0, answerBytes: 0 };
      programs.push(program);
      lastPoll = undefined;
      code = encodeStep(step, lastPoll);
    }
    program.steps.push(step);
    program.code.push(...code);
    program.codeBytes += totalLength(code);
    program.answerBytes += answerBytes;
    if (step.kind === 'poll') lastPoll = step;
  }
  return programs;
}
