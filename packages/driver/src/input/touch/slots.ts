import { clamp } from '@blitkit/core';
import { type Contact, LIFTED, MOST_CONTACTS, RESTING } from './contact.ts';
import type { TouchState } from './state.ts';

/** Stands for the slot that records are about before any names one, if the kernel cannot be asked. */
const UNNAMED = -1;

/** The contacts of a multi-touch screen that gives each a slot. */
export class Slots {
  #contacts = new Map<number, Contact>();
  #current = UNNAMED;
  /** The slots of which it is known whether they are touched. */
  readonly #known = new Set<number>();
  /** A number is sent only when it changes, so the first that comes is not the unnamed slot's. */
  #firstNamed: number | undefined;
  /** The unnamed slot's number, unless that changed unseen. */
  #likely = 0;

  get contacts(): Contact[] {
    return [...this.#contacts.values()];
  }

  select(slot: number): void {
    this.#current = clamp(slot, 0, MOST_CONTACTS);
    this.#firstNamed ??= this.#current;
    const isLikely = this.#current === this.#likely && this.#current !== this.#firstNamed;
    if (isLikely && !this.#known.has(this.#current) && this.#contacts.get(UNNAMED)?.id === LIFTED) this.#nameUnnamed();
  }

  setId(id: number): void {
    if (id < 0) this.#noteEarlierTouch();
    this.#known.add(this.#current);
    this.#contact().id = Math.max(id, LIFTED);
  }

  setAxis(axis: 'x' | 'y', value: number): void {
    this.#noteEarlierTouch();
    this.#contact()[axis] = value;
  }

  /** Ends the touches that were only inferred, since the screen says that nothing touches it. */
  liftInferred(): void {
    for (const [slot, contact] of this.#contacts) if (slot === UNNAMED || contact.id === RESTING) contact.id = LIFTED;
  }

  /** Keeps the positions alone, since records were lost. */
  forgetTouches(): void {
    this.#contacts.set(UNNAMED, { ...this.#contact() });
    if (this.#current !== UNNAMED) this.#likely = this.#current;
    for (const contact of this.#contacts.values()) contact.id = LIFTED;
    this.#current = UNNAMED;
    this.#firstNamed = undefined;
    this.#known.clear();
  }

  restore({ slot = UNNAMED, slots = [] }: TouchState): void {
    this.forgetTouches();
    this.#contacts = new Map(slots.map((contact, index) => [index, { ...contact }]));
    this.#current = slot;
    for (const index of slots.keys()) this.#known.add(index);
  }

  /** A slot moves or lifts. If its landing was not seen, it is the unnamed slot under its number, or a resting finger. */
  #noteEarlierTouch(): void {
    const slot = this.#current;
    if (this.#known.has(slot)) return;
    this.#known.add(slot);
    const unnamedTouches = (this.#contacts.get(UNNAMED)?.id ?? LIFTED) !== LIFTED;
    if (unnamedTouches && slot !== UNNAMED && slot !== this.#firstNamed) this.#nameUnnamed();
    else this.#contact().id = RESTING;
  }

  #nameUnnamed(): void {
    this.#contacts.set(this.#current, { id: LIFTED, ...this.#contacts.get(UNNAMED) });
    this.#contacts.delete(UNNAMED);
  }

  #contact(): Contact {
    const contact = this.#contacts.get(this.#current) ?? { id: LIFTED };
    this.#contacts.set(this.#current, contact);
    return contact;
  }
}
