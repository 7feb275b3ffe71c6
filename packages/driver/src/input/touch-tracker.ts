import type { Point } from '@blitkit/core';
import { ABS, BTN, EV, type InputRecord, SYN } from './codes.ts';
import type { DeviceInput } from './types.ts';

const MOST_SLOTS = 64;
const LIFTED = -1;

/** A finger. The kernel sends only what changes, so a position outlives the touch that set it. */
interface Contact {
  id: number;
  x?: number;
  y?: number;
}

/**
 * Turns single-touch reports, and multi-touch reports with or without slots, into one pointer in the device's own
 * units. The first finger is the pointer. Others do nothing, even when it lifts: a resting palm must not press.
 */
export class TouchTracker {
  #protocol: 'single' | 'slots' | 'anonymous' = 'single';
  #single: Contact = { id: LIFTED };
  #hasButton = false;
  #slots = new Map<number, Contact>();
  #slot = 0;
  /** Without slots, the contacts listed so far in this report. */
  #listed: Contact[] = [];
  #pointer: (Point & { readonly id: number }) | undefined;
  #seen = new Set<number>();

  take({ type, code, value }: InputRecord): void {
    if (type === EV.key && (code === BTN.touch || code === BTN.left)) {
      this.#hasButton = true;
      this.#single.id = value ? 0 : LIFTED;
    } else if (type === EV.sync && code === SYN.contactReport) {
      this.#protocol = 'anonymous';
      const { id, x, y } = this.#contact();
      if (x !== undefined && this.#listed.length < MOST_SLOTS)
        this.#listed.push({ id: id === LIFTED ? this.#listed.length : id, x, y });
      this.#slots.clear();
    } else if (type === EV.absolute) this.#takeAxis(code, value);
  }

  /** Ends a report, and gives what the pointer did in it. */
  report(): DeviceInput[] {
    const all = { single: [this.#single], slots: [...this.#slots.values()], anonymous: this.#listed }[this.#protocol];
    const touching = all.filter(({ id }) => id !== LIFTED);
    const events: DeviceInput[] = [];
    const emit = (phase: 'down' | 'move' | 'up', { x, y }: Point): number =>
      events.push({ type: 'pointer', phase, x, y });
    const before = this.#pointer;
    const othersRest = touching.some(({ id }) => this.#seen.has(id));
    const followed = before && touching.find(({ id }) => id === before.id);
    if (before && !followed) emit('up', before);
    const { id, x, y } = followed ?? (othersRest ? undefined : touching[0]) ?? { id: LIFTED };
    this.#pointer = x === undefined || y === undefined ? undefined : { id, x, y };
    if (this.#pointer && !followed) emit('down', this.#pointer);
    else if (this.#pointer && (x !== before?.x || y !== before?.y)) emit('move', this.#pointer);
    // A finger whose position is not known yet may still become the pointer.
    this.#seen = new Set(touching.filter((one) => one.x !== undefined && one.y !== undefined).map((one) => one.id));
    this.#listed = [];
    return events;
  }

  /** Forgets every finger, since records were lost. */
  cancel(): DeviceInput[] {
    const pointer = this.#pointer;
    this.#pointer = undefined;
    this.#single = { id: LIFTED };
    this.#slots.clear();
    this.#listed = [];
    return pointer ? [{ type: 'pointer', phase: 'cancel', x: pointer.x, y: pointer.y }] : [];
  }

  #takeAxis(code: number, value: number): void {
    if (code === ABS.x) this.#single.x = value;
    else if (code === ABS.y) this.#single.y = value;
    else if (code === ABS.pressure && !this.#hasButton) this.#single.id = value > 0 ? 0 : LIFTED;
    else if (code === ABS.slot) this.#slot = Math.min(Math.max(value, 0), MOST_SLOTS);
    else if (code === ABS.contactX) this.#contact().x = value;
    else if (code === ABS.contactY) this.#contact().y = value;
    else if (code === ABS.trackingId) {
      if (this.#protocol === 'single') this.#protocol = 'slots';
      this.#contact().id = value;
    }
  }

  #contact(): Contact {
    const contact = this.#slots.get(this.#slot) ?? { id: LIFTED };
    this.#slots.set(this.#slot, contact);
    return contact;
  }
}
