// From Linux's input-event-codes.h.
export const EV = { sync: 0, key: 1, relative: 2, absolute: 3 } as const;
export const SYN = { report: 0, contactReport: 2, dropped: 3 } as const;
export const REL = { x: 0, y: 1, horizontalWheel: 6, dial: 7, wheel: 8, misc: 9 } as const;
export const ABS = {
  x: 0,
  y: 1,
  pressure: 0x18,
  slot: 0x2f,
  contactX: 0x35,
  contactY: 0x36,
  trackingId: 0x39,
} as const;
export const BTN = { left: 0x110, touch: 0x14a } as const;

/** An `input_event`, without its time. */
export interface InputRecord {
  readonly type: number;
  readonly code: number;
  readonly value: number;
}
