import type { Changes, Storage } from './storage.ts';

/** For the gallery and tests. It can be opened again, as a disk can. */
export class MemoryStorage implements Storage {
  readonly #records = new Map<string, Uint8Array>();
  #size = 0;

  get(key: string): Uint8Array | undefined {
    return this.#records.get(key);
  }

  keys(from: string, to: string, limit?: number): string[] {
    const keys = [...this.#records.keys()].filter((key) => key >= from && key < to);
    return keys.sort().slice(0, limit);
  }

  lastKey(from: string, to: string): string | undefined {
    return this.keys(from, to).at(-1);
  }

  async commit(changes: Changes): Promise<void> {
    for (const [key, value] of changes) {
      this.#size += (value?.length ?? 0) - (this.#records.get(key)?.length ?? 0);
      if (value) this.#records.set(key, value.slice());
      else this.#records.delete(key);
    }
  }

  size(): number {
    return this.#size;
  }

  async close(): Promise<void> {}
}
