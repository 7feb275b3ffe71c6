import type { Point } from '@blitkit/core';
import { type Contact, isPlaced, LIFTED, MOST_CONTACTS, RESTING } from './contact.ts';

type Placed = Contact & Point;

// The ids that a screen gives have 16 bits.
const FIRST_OWN_ID = 0x10000;

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** The contacts of a multi-touch screen without slots. Each report lists them all, in any order and often without ids. */
export class ContactList {
  /** The contact whose records are arriving. */
  next: Contact = { id: LIFTED };
  #listed: Placed[] = [];
  #previous: Placed[] = [];
  #nextId = FIRST_OWN_ID;

  endContact(): void {
    if (isPlaced(this.next) && this.#listed.length < MOST_CONTACTS) this.#listed.push(this.next);
    this.next = { id: LIFTED };
  }

  /** Gives the report's contacts. One without an id gets that of the contact which it continues. */
  endReport(): Contact[] {
    const contacts = this.#listed;
    for (const [i, before] of this.#previous.entries()) {
      // A contact that has moved half way to another might be that other, and must not keep the press.
      const reach = Math.min(...this.#previous.map((other, j) => (i === j ? Infinity : distance(before, other) / 2)));
      const near = contacts.filter((one) => one.id === LIFTED && distance(one, before) < reach);
      const [nearest] = near.sort((a, b) => distance(a, before) - distance(b, before));
      if (nearest) nearest.id = before.id;
    }
    for (const contact of contacts)
      if (contact.id === LIFTED) contact.id = this.#previous.length > 0 ? RESTING : this.#nextId++;
    this.#previous = contacts;
    this.#listed = [];
    return contacts;
  }

  /** Takes the next report's contacts as new ones. */
  forgetPrevious(): void {
    this.#previous = [];
  }

  /** Drops a report that is not whole. */
  dropReport(): void {
    this.#listed = [];
    this.next = { id: LIFTED };
  }
}
