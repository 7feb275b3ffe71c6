import { BusError } from '@blitkit/driver';
import type { Send } from '@blitkit/driver/chip';
import type { LayerStack } from '../layers/layer-stack.ts';

const firstDifference = (a: Uint8Array, b: Uint8Array): number => a.findIndex((byte, i) => byte !== b[i]);

/** Reads the picture back a slice at a time, round and round, and compares it with what the planner believes. */
export class PictureCheck {
  readonly #layers: LayerStack;
  readonly #warn: (warning: string) => void;
  #next = 0;
  #warned = false;

  constructor(layers: LayerStack, warn: (warning: string) => void) {
    this.#layers = layers;
    this.#warn = warn;
  }

  /** Rejects with a `BusError` if the next slice was corrupted. Writes nothing to a healthy chip. */
  async checkSlice(send: Send, mostBytes: number): Promise<void> {
    const stretches = this.#layers.knownMemory().toSorted((a, b) => a.address - b.address);
    if (stretches.length === 0 || mostBytes === 0) return;
    const ahead = stretches.find(({ address, length }) => address + length > this.#next);
    const stretch = ahead ?? stretches[0];
    const address = ahead ? Math.max(stretch.address, this.#next) : stretch.address;
    const length = Math.min(mostBytes, stretch.address + stretch.length - address);
    this.#next = address + length;

    const expected = this.#layers.expectedBytes(address, length);
    const [found] = await send((batch) => batch.readMemory(address, length));
    const at = firstDifference(expected, found);
    if (at < 0) return;
    const place = `0x${(address + at).toString(16)}`;
    // Memory that is just as wrong after a new write is faulty, and no number of repaints would mend it.
    const [again] = await send((batch) => {
      batch.writeMemory(address, expected);
      batch.readMemory(address, length);
    });
    if (firstDifference(found, again) >= 0) throw new BusError(`the picture was corrupted at address ${place}`);
    if (!this.#warned) this.#warn(`video memory at ${place} does not hold what is written; run blitkit doctor`);
    this.#warned = true;
  }
}
