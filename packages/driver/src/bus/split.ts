import type { Step } from './transport.ts';

/** Cuts reads and writes into pieces of at most `mostBytes` of data, each with its own address. */
export function splitSteps(steps: readonly Step[], mostBytes: number): Step[] {
  // A register's two bytes must stay together.
  const size = mostBytes & ~1;
  return steps.flatMap((step): Step | Step[] => {
    if (step.kind === 'poll' || step.kind === 'delay') return step;
    const length = step.kind === 'read' ? step.length : step.data.length;
    if (length <= size) return step;
    return Array.from({ length: Math.ceil(length / size) }, (_, piece): Step => {
      const [from, to] = [piece * size, Math.min(length, (piece + 1) * size)];
      const address = step.address + from;
      if (step.kind === 'read') return { kind: 'read', address, length: to - from };
      return { kind: 'write', address, data: step.data.subarray(from, to) };
    });
  });
}

/** Deals all the bytes that were read out to the read steps, as they were before any split. */
export function joinAnswers(steps: readonly Step[], pieces: readonly Uint8Array[]): Uint8Array[] {
  const all = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    all.set(piece, at);
    at += piece.length;
  }
  const answers: Uint8Array[] = [];
  at = 0;
  for (const step of steps) {
    if (step.kind !== 'read') continue;
    answers.push(all.subarray(at, at + step.length));
    at += step.length;
  }
  return answers;
}
