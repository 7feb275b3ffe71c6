import { EV, type InputRecord, REL, SYN } from './codes.ts';
import { keyName, SHIFT_KEYS } from './keys.ts';
import type { TouchState } from './touch/state.ts';
import { TouchTracker } from './touch/tracker.ts';
import type { DeviceInput, InputOptions } from './types.ts';

const TURNING_AXES: readonly number[] = Object.values(REL);
// A record is a time, whose size depends on the process, and then these.
const FIELD_BYTES = 8;
const PRESSED = 1;

/** Turns one device's bytes into input. Touches stay in the device's own units. */
export class EvdevDecoder {
  readonly #options: InputOptions;
  readonly #recordBytes: number;
  readonly #touch = new TouchTracker();
  /** The name under which each held key went down, by code. */
  readonly #held = new Map<number, string>();
  readonly #shifts = new Set<number>();
  readonly #axesMoved = new Set<number>();
  #turns: InputRecord[] = [];
  #rest = new Uint8Array(0);
  #skipping = false;

  constructor(recordBytes: number, options: InputOptions) {
    this.#recordBytes = recordBytes;
    this.#options = options;
  }

  /** `catchUp` is called when records were lost. If it gives the device's state, that replaces the rest of the chunk. */
  decode(chunk: Uint8Array, catchUp?: () => TouchState | undefined): DeviceInput[] {
    const bytes = new Uint8Array([...this.#rest, ...chunk]);
    const view = new DataView(bytes.buffer);
    const events: DeviceInput[] = [];
    let end = this.#recordBytes;
    for (; end <= bytes.length; end += this.#recordBytes) {
      const at = end - FIELD_BYTES;
      const [type, code] = [view.getUint16(at, true), view.getUint16(at + 2, true)];
      events.push(...this.#take({ type, code, value: view.getInt32(at + 4, true) }));
      const state = type === EV.sync && code === SYN.dropped && catchUp?.();
      if (!state) continue;
      this.restore(state);
      return events;
    }
    this.#rest = bytes.slice(end - this.#recordBytes);
    return events;
  }

  /** Starts from what the kernel holds, between two reports. */
  restore(state: TouchState): void {
    this.#touch.restore(state);
    this.#rest = new Uint8Array(0);
    this.#skipping = false;
  }

  /** Lets go of whatever is held, without effect. */
  abandon(): DeviceInput[] {
    this.#held.clear();
    this.#shifts.clear();
    this.#turns = [];
    return [...this.#touch.cancel(), { type: 'lost' }];
  }

  #take(record: InputRecord): DeviceInput[] {
    const { type, code, value } = record;
    const endsReport = type === EV.sync && code === SYN.report;
    // The kernel's buffer overflowed. The rest of the report tells where fingers are, and presses nothing.
    if (type === EV.sync && code === SYN.dropped) {
      this.#skipping = true;
      return this.abandon();
    }
    if (this.#skipping) {
      this.#skipping = !endsReport;
      if (endsReport) this.#touch.skipReport();
      else this.#touch.take(record);
      return [];
    }
    if (endsReport) return [...this.#touch.report(), ...this.#turn()];
    this.#touch.take(record);
    if (type === EV.relative && TURNING_AXES.includes(code)) {
      this.#axesMoved.add(code);
      if (this.#turns.length < TURNING_AXES.length) this.#turns.push(record);
    }
    return type === EV.key ? this.#key(code, value) : [];
  }

  #turn(): DeviceInput[] {
    // An encoder reports on X unless told otherwise. A device that moves on both X and Y is a mouse.
    const isMouse = this.#axesMoved.has(REL.x) && this.#axesMoved.has(REL.y);
    let steps = 0;
    for (const { code, value } of this.#turns) {
      if (code === REL.wheel) steps -= value;
      else if (!isMouse || code > REL.y) steps += value;
    }
    this.#turns = [];
    return steps === 0 ? [] : [{ type: 'turn', steps: this.#options.reverseEncoder ? -steps : steps }];
  }

  #key(code: number, value: number): DeviceInput[] {
    const down = value !== 0;
    if (SHIFT_KEYS.includes(code)) this.#shifts[down ? 'add' : 'delete'](code);
    const shift = this.#shifts.size > 0;
    const held = this.#held.get(code);
    // A repeat or release counts only if its press did.
    const key = value === PRESSED ? (this.#options.keys?.[code] ?? keyName(code, shift)) : held;
    if (key === undefined) return [];
    if (down) this.#held.set(code, key);
    else this.#held.delete(code);
    return [{ type: 'key', key, phase: down ? 'down' : 'up', ...(shift && { shift }) }];
  }
}
