import type { Span } from '@blitkit/driver/chip';

/** What a stretch of spare video memory is used for. */
export type BlockUse = 'bits' | 'tile' | 'underlay';

export interface Block {
  readonly address: number;
  readonly length: number;
  readonly use: BlockUse;
  /** How many more times the cursor passes it by before it is evicted. */
  credit: number;
  /** Never evicted. */
  pinned: boolean;
  evicted: boolean;
  /** When it was last used, on the arena's count. */
  lastUse: number;
  readonly onEvict?: () => void;
}

const MOST_CREDIT = 6;
// A hit on a block this small saves bytes out of proportion to its room.
const SMALL_BLOCK_BYTES = 1024;
// Bounds the host's bookkeeping, where spare memory could hold tens of thousands of tiny blocks.
const MOST_BLOCKS = 4096;
const PRICELESS = 2 ** 40;

/**
 * Spare video memory, handed out by a cursor that goes round it. A block earns credit by being worth its room, and
 * loses one each time that the cursor passes; the cursor takes the room of those that have none.
 * Blocks allocated in a row usually lie in a row, so one transaction can fill them all.
 */
export class Arena {
  /** In order of address. */
  readonly blocks: Block[] = [];
  readonly #pinned = new Set<Block>();
  #span: Span = { start: 0, end: 0 };
  #cursor = 0;
  #uses = 0;
  #latestUseOfEvicted = 0;

  get capacity(): number {
    return this.#span.end - this.#span.start;
  }

  /** The longest block that can be had now. */
  get room(): number {
    if (this.#pinned.size === 0) return this.capacity;
    let [longest, from] = [0, this.#span.start];
    for (const { address, length } of [...this.#pinned].sort((a, b) => a.address - b.address)) {
      longest = Math.max(longest, address - from);
      from = address + length;
    }
    return Math.max(longest, this.#span.end - from);
  }

  /** Moves the arena's ends, evicting whatever then lies outside. */
  resize(span: Span): void {
    if (span.start === this.#span.start && span.end === this.#span.end) return;
    this.#span = span;
    for (let i = this.blocks.length - 1; i >= 0; i--) {
      const { address, length } = this.blocks[i];
      if (address < span.start || address + length > span.end) this.#evict(i, 1);
    }
    if (this.#cursor < span.start || this.#cursor > span.end) this.#cursor = span.start;
  }

  clear(): void {
    this.#evict(0, this.blocks.length);
    this.#cursor = this.#span.start;
  }

  /** Finds room, evicting what is worth least. Returns nothing only if `length` exceeds `room`. */
  allocate(length: number, use: BlockUse, onEvict?: () => void): Block | undefined {
    if (length > this.room) return undefined;
    const { blocks } = this;
    if (blocks.length >= MOST_BLOCKS) this.#thinOut();
    for (;;) {
      if (this.#cursor + length > this.#span.end) this.#cursor = this.#span.start;
      const address = this.#cursor;
      const first = this.#firstEndingAfter(address);
      let end = first;
      for (; end < blocks.length && blocks[end].address < address + length; end++) {
        const block = blocks[end];
        if (!block.pinned && block.credit === 0) continue;
        if (!block.pinned) block.credit--;
        this.#cursor = block.address + block.length;
        // Stopping here tries the gap that follows a pinned block from its very start.
        if (block.pinned) break;
      }
      if (this.#cursor !== address) continue;
      this.#cursor = address + length;
      return this.#replace(first, end, address, length, use, onEvict);
    }
  }

  /** As `allocate`, for a long block. It takes the room that is worth least, wherever that is, and costs others no credit. */
  allocateGently(length: number, use: BlockUse, onEvict?: () => void): Block | undefined {
    const { blocks } = this;
    const worthOf = ({ pinned, credit, length: bytes }: Block): number =>
      pinned ? PRICELESS : (4 * credit + 1) * (bytes + SMALL_BLOCK_BYTES);
    let best: { first: number; end: number; address: number; worth: number } | undefined;
    for (let first = 0, end = 0, worth = 0; first <= blocks.length; first++) {
      const address = first === 0 ? this.#span.start : blocks[first - 1].address + blocks[first - 1].length;
      if (address + length > this.#span.end) break;
      for (end = Math.max(end, first); end < blocks.length && blocks[end].address < address + length; end++)
        worth += worthOf(blocks[end]);
      if (worth < (best?.worth ?? PRICELESS)) best = { first, end, address, worth };
      if (first < end) worth -= worthOf(blocks[first]);
    }
    return best && this.#replace(best.first, best.end, best.address, length, use, onEvict);
  }

  free(block: Block): void {
    if (!block.evicted) this.#evict(this.#firstEndingAfter(block.address), 1);
  }

  /** Notes that an operation uses a block, which thereby earns some credit. */
  touch(block: Block, credit = 0): void {
    block.lastUse = ++this.#uses;
    block.credit = Math.min(MOST_CREDIT, block.credit + credit);
  }

  /** Notes that a block was found in a cache. */
  reward(block: Block): void {
    this.touch(block, block.length <= SMALL_BLOCK_BYTES ? 2 : 1);
  }

  pin(block: Block, pinned: boolean): void {
    block.pinned = pinned;
    if (pinned) this.#pinned.add(block);
    else this.#pinned.delete(block);
  }

  /** Whether a block that was in use at or after the given use has lost its room. */
  evictedAnyUsedSince(use: number): boolean {
    return this.#latestUseOfEvicted >= use;
  }

  #replace(first: number, end: number, address: number, length: number, use: BlockUse, onEvict?: () => void): Block {
    this.#evict(first, end - first);
    const lastUse = ++this.#uses;
    const block: Block = { address, length, use, credit: 0, pinned: false, evicted: false, lastUse, onEvict };
    this.blocks.splice(first, 0, block);
    return block;
  }

  #firstEndingAfter(address: number): number {
    let [low, high] = [0, this.blocks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.blocks[middle].address + this.blocks[middle].length > address) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** Evicts the quarter of the blocks that is worth least. */
  #thinOut(): void {
    const byWorth = this.blocks
      .filter(({ pinned }) => !pinned)
      .sort((a, b) => a.credit - b.credit || a.lastUse - b.lastUse);
    const doomed = new Set(byWorth.slice(0, MOST_BLOCKS / 4));
    for (let i = this.blocks.length - 1; i >= 0; i--) {
      const block = this.blocks[i];
      if (doomed.has(block)) this.#evict(i, 1);
      else block.credit = Math.max(0, block.credit - 1);
    }
  }

  #evict(first: number, count: number): void {
    if (count === 0) return;
    for (const block of this.blocks.splice(first, count)) {
      this.#latestUseOfEvicted = Math.max(this.#latestUseOfEvicted, block.lastUse);
      this.#pinned.delete(block);
      block.evicted = true;
      block.onEvict?.();
    }
  }
}
