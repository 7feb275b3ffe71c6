import type { Point } from '@blitkit/core';
import { ABS, BTN, EV, type InputRecord, SYN } from '../codes.ts';
import type { DeviceInput } from '../types.ts';
import { type Contact, isPlaced, LIFTED, RESTING } from './contact.ts';
import { ContactList } from './contact-list.ts';
import { Slots } from './slots.ts';
import type { TouchState } from './state.ts';

/**
 * Turns single-touch reports, and multi-touch reports with or without slots, into one pointer in the device's own
 * units. The first finger is the pointer. Others do nothing, even when it lifts: a resting palm must not press.
 */
export class TouchTracker {
  #protocol: 'single' | 'slots' | 'list' = 'single';
  #single: Contact = { id: LIFTED };
  #hasButton = false;
  readonly #slots = new Slots();
  readonly #list = new ContactList();
  #pointer: (Point & { readonly id: number }) | undefined;
  /** The contacts of the last report. */
  #seen = new Set<number>();

  take({ type, code, value }: InputRecord): void {
    if (type === EV.key && (code === BTN.touch || code === BTN.left)) {
      this.#hasButton = true;
      this.#single.id = value ? 0 : LIFTED;
      if (code !== BTN.touch) return;
      if (!value) this.#slots.liftInferred();
      else if (!this.#pointer) this.#list.forgetPrevious();
    } else if (type === EV.sync && code === SYN.contactReport) {
      this.#protocol = 'list';
      this.#list.endContact();
    } else if (type === EV.absolute) this.#takeAxis(code, value);
  }

  /** Ends a report, and gives what the pointer did in it. */
  report(): DeviceInput[] {
    const touching = this.#touching();
    const events: DeviceInput[] = [];
    const emit = (phase: 'down' | 'move' | 'up', { x, y }: Point): number =>
      events.push({ type: 'pointer', phase, x, y });
    const before = this.#pointer;
    const othersRest = touching.some(({ id }) => id === RESTING || this.#seen.has(id));
    const followed = before && touching.find(({ id }) => id === before.id);
    if (before && !followed) emit('up', before);
    const contact = followed ?? (othersRest ? undefined : touching[0]);
    this.#pointer = contact && isPlaced(contact) ? { ...contact } : undefined;
    if (this.#pointer && !followed) emit('down', this.#pointer);
    else if (this.#pointer && (this.#pointer.x !== before?.x || this.#pointer.y !== before?.y))
      emit('move', this.#pointer);
    // A finger whose position is not known yet may still become the pointer.
    this.#seen = new Set(touching.filter(isPlaced).map(({ id }) => id));
    return events;
  }

  /** Lets go of the pointer, since records were lost. Positions are kept: the kernel will not send them again. */
  cancel(): DeviceInput[] {
    const pointer = this.#pointer;
    this.#pointer = undefined;
    // Listed contacts are sent again whole, and those that were there before must not press.
    if (this.#protocol !== 'list') this.#seen.clear();
    this.#single.id = LIFTED;
    this.#slots.forgetTouches();
    this.#list.dropReport();
    return pointer ? [{ type: 'pointer', phase: 'cancel', x: pointer.x, y: pointer.y }] : [];
  }

  /** Ends a report that is not whole. Whatever touches the screen now is resting. */
  skipReport(): void {
    for (const contact of [this.#single, ...this.#slots.contacts]) if (contact.id !== LIFTED) contact.id = RESTING;
    this.#list.dropReport();
  }

  /** Starts from what the kernel holds. */
  restore(state: TouchState): void {
    const { x, y, pressure = 0, buttonDown = false, slots } = state;
    this.#single = { id: buttonDown || pressure > 0 ? RESTING : LIFTED, x, y };
    this.#hasButton ||= buttonDown;
    if (slots) this.#protocol = 'slots';
    this.#slots.restore(state);
    this.skipReport();
  }

  #touching(): Contact[] {
    const single = this.#single;
    if (this.#protocol === 'single') return single.id === LIFTED ? [] : [single];
    if (this.#protocol === 'list')
      return [...this.#list.endReport(), ...(this.#hasButton && single.id === RESTING ? [single] : [])];
    const touching = this.#slots.contacts.filter(({ id }) => id !== LIFTED);
    // The single-touch axes follow a lone finger, so they give what its slot has never been sent.
    if (touching.length === 1) {
      touching[0].x ??= single.x;
      touching[0].y ??= single.y;
    }
    return touching;
  }

  #takeAxis(code: number, value: number): void {
    const single = this.#single;
    if (code === ABS.x) single.x = value;
    else if (code === ABS.y) single.y = value;
    else if (code === ABS.pressure && !this.#hasButton) {
      if (value <= 0) single.id = LIFTED;
      else if (single.id === LIFTED) single.id = 0;
    } else if (code === ABS.slot) this.#slots.select(value);
    else if (code === ABS.contactX || code === ABS.contactY) {
      const axis = code === ABS.contactX ? 'x' : 'y';
      this.#slots.setAxis(axis, value);
      this.#list.next[axis] = value;
    } else if (code === ABS.trackingId) {
      if (this.#protocol === 'single') this.#protocol = 'slots';
      this.#slots.setId(value);
      this.#list.next.id = Math.max(value, LIFTED);
    }
  }
}
