/** Typed events that work in a browser as well as in Node. */
export class EventEmitter<Payloads> {
  readonly #listeners: { [Name in keyof Payloads]?: Set<(event: Payloads[Name]) => void> } = {};

  on<Name extends keyof Payloads>(name: Name, listener: (event: Payloads[Name]) => void): () => void {
    const listeners = this.#listeners[name] ?? new Set();
    this.#listeners[name] = listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  /** Whether anybody listens. */
  has(name: keyof Payloads): boolean {
    return (this.#listeners[name]?.size ?? 0) > 0;
  }

  /** Calls every listener, even if one throws, and then throws the first error. */
  emit<Name extends keyof Payloads>(name: Name, event: Payloads[Name]): void {
    const errors: unknown[] = [];
    for (const listener of [...(this.#listeners[name] ?? [])])
      try {
        listener(event);
      } catch (error) {
        errors.push(error);
      }
    if (errors.length > 0) throw errors[0];
  }

  /** Emits from work that must go on, and that has no caller to throw to. */
  notify<Name extends keyof Payloads>(name: Name, event: Payloads[Name]): void {
    for (const listener of [...(this.#listeners[name] ?? [])])
      try {
        listener(event);
      } catch (error) {
        console.error(`blitkit: a listener for "${String(name)}" threw:`, error);
      }
  }
}
