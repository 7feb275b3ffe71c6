import type { Arena, Block } from './arena.ts';

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length;
}

/** 1-bit patterns in spare video memory, found by hash. The host keeps a copy of each, so a hash is never trusted. */
export class BitCache {
  readonly #arena: Arena;
  readonly #entries = new Map<number, { readonly block: Block; readonly bits: Uint8Array }>();

  constructor(arena: Arena) {
    this.#arena = arena;
  }

  /** Whether the pattern is probably there: good enough for a cost. */
  has(hash: number): boolean {
    return this.#entries.has(hash);
  }

  /** The block that holds these bits. If there is none, it finds room, if any, and has `fill` put them there. */
  obtain(hash: number, bits: Uint8Array, credit: number, fill: (block: Block) => void): Block | undefined {
    const entry = this.#entries.get(hash);
    if (entry && sameBytes(entry.bits, bits)) {
      this.#arena.reward(entry.block);
      return entry.block;
    }
    const block = this.#arena.allocate(bits.length, 'bits', () => {
      if (this.#entries.get(hash)?.block === block) this.#entries.delete(hash);
    });
    if (!block) return undefined;
    block.credit = credit;
    fill(block);
    this.#entries.set(hash, { block, bits });
    return block;
  }
}
