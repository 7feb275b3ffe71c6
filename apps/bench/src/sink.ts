import { Emulator, frameStep, type Step, type Transport } from '@blitkit/driver';

/** An emulator for start-up, which reads back. After `detach` it frames the bytes and drops them, taking none of the chip's time. */
export class Sink implements Transport {
  #emulator: Emulator | undefined = new Emulator();

  detach(): void {
    this.#emulator = undefined;
  }

  async run(steps: readonly Step[]): Promise<Uint8Array[]> {
    if (this.#emulator) return this.#emulator.run(steps);
    for (const step of steps) {
      if (step.kind === 'read') throw new Error('a measured frame reads from the chip');
      if (step.kind !== 'delay') frameStep(step);
    }
    return [];
  }

  async close(): Promise<void> {}
}
