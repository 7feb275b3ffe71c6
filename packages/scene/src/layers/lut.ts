import { LUT_ADDRESS } from '@blitkit/driver';
import type { Operation } from '../plan/operations.ts';

/** What one of the chip's look-up tables is known to hold, from its first entry on. */
export class Lut {
  readonly address: number;
  readonly #layer: 'main' | 'pip';
  #held: readonly number[] = [];

  constructor(layer: 'main' | 'pip') {
    this.#layer = layer;
    this.address = LUT_ADDRESS[layer];
  }

  /** The bytes that the chip should hold. */
  get bytes(): Uint8Array {
    return new Uint8Array(this.#held.flatMap((rgb) => [rgb & 0xff, (rgb >> 8) & 0xff, rgb >> 16, 0]));
  }

  forget(): void {
    this.#held = [];
  }

  /** The writes that give the table these entries. */
  update(entries: readonly number[], headerCost: number): Operation[] {
    const longestGap = headerCost / 4;
    const runs: { first: number; end: number }[] = [];
    entries.forEach((color, index) => {
      if (color === this.#held[index]) return;
      const last = runs.at(-1);
      if (last && index - last.end <= longestGap) last.end = index + 1;
      else runs.push({ first: index, end: index + 1 });
    });
    if (runs.length > 0) this.#held = [...entries];
    return runs.map(({ first, end }) => ({
      kind: 'lut',
      layer: this.#layer,
      first,
      colors: entries.slice(first, end),
    }));
  }
}
