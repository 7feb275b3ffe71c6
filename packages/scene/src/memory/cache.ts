import type { Arena, Block } from './arena.ts';

type Content = Uint8Array | Int32Array;

// A hit on a block this small saves bytes out of proportion to its room.
const SMALL_BLOCK_BYTES = 1024;

function sameContent(a: Content, b: Content): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length;
}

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

  /**
   * The block that holds exactly this content. If there is none, it finds room and has `fill` put the content there.
   * Returns nothing if there is no room.
   */
  obtain(
    hash: number,
    content: Content,
    length: number,
    credit: number,
    fill: (block: Block) => void,
  ): Block | undefined {
    const entry = this.#entries.get(hash);
    if (entry && sameContent(entry.content, content)) {
      this.#arena.touch(entry.block, entry.block.length <= SMALL_BLOCK_BYTES ? 2 : 1);
      return entry.block;
    }
    const block = this.#arena.allocate(length, this.#use, () => {
      if (this.#entries.get(hash)?.block === block) this.#entries.delete(hash);
    });
    if (!block) return undefined;
    block.credit = credit;
    // Listed only once it is whole: filling it may itself ask for the same content.
    fill(block);
    this.#entries.set(hash, { block, content });
    return block;
  }
}
