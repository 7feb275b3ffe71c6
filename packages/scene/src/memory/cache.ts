import type { Arena, Block } from './arena.ts';

type Content = Uint8Array | Int32Array;

// A hit on a block this small saves bytes out of proportion to its room.
const SMALL_BLOCK_BYTES = 1024;

/** Blocks of spare video memory, found by what they hold. The host keeps a copy of each, so a hash is never trusted. */
export class Cache {
  readonly #arena: Arena;
  readonly #use: 'bits' | 'tile';
  readonly #entries = new Map<number, { readonly block: Block; readonly content: Content }>();

  constructor(arena: Arena, use: 'bits' | 'tile') {
    this.#arena = arena;
    this.#use = use;
  }

  /** Whether the content is probably there: good enough for a cost. */
  has(hash: number): boolean {
    return this.#entries.has(hash);
  }

  /** The block that holds exactly this content, if any. */
  fetch(hash: number, content: Content): Block | undefined {
    const entry = this.#entries.get(hash);
    if (!entry || entry.content.length !== content.length) return undefined;
    for (let i = 0; i < content.length; i++) if (entry.content[i] !== content[i]) return undefined;
    this.#arena.touch(entry.block, entry.block.length <= SMALL_BLOCK_BYTES ? 2 : 1);
    return entry.block;
  }

  /** Finds room for some content, which the caller then puts there. */
  admit(hash: number, content: Content, length: number, credit = 0): Block | undefined {
    const block = this.#arena.allocate(length, this.#use, () => {
      if (this.#entries.get(hash)?.block === block) this.#entries.delete(hash);
    });
    if (!block) return undefined;
    block.credit = credit;
    this.#entries.set(hash, { block, content });
    return block;
  }
}
