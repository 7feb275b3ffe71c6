/** Remembers what `make` returns. Once the entries weigh more than `capacity`, the oldest are forgotten. */
export class BoundedCache<Value, Key = number> {
  readonly #entries = new Map<Key, Value>();
  readonly #make: (key: Key) => Value;
  readonly #capacity: number;
  readonly #weigh: (value: Value) => number;
  #weight = 0;

  constructor(capacity: number, make: (key: Key) => Value, weigh: (value: Value) => number = () => 1) {
    this.#capacity = capacity;
    this.#make = make;
    this.#weigh = weigh;
  }

  get(key: Key): Value {
    const known = this.#entries.get(key);
    if (known !== undefined) return known;
    const value = this.#make(key);
    if (this.#weight >= this.#capacity) this.#forgetOlderHalf();
    this.#entries.set(key, value);
    this.#weight += this.#weigh(value);
    return value;
  }

  #forgetOlderHalf(): void {
    for (const [key, value] of this.#entries) {
      if (this.#weight <= this.#capacity / 2) return;
      this.#entries.delete(key);
      this.#weight -= this.#weigh(value);
    }
  }
}
