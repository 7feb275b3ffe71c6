import type { Point } from '@blitkit/core';

export const MOST_CONTACTS = 64;
/** The id of a contact that is not touching. */
export const LIFTED = -1;
/** The id of a contact whose landing was not seen. It never presses. */
export const RESTING = -2;

/** A finger. The kernel sends only what changes, so a position outlives the touch that set it. */
export interface Contact {
  id: number;
  x?: number;
  y?: number;
}

export function isPlaced(contact: Contact): contact is Contact & Point {
  return contact.x !== undefined && contact.y !== undefined;
}
