import { BUS_MODELS, type BusModel, busTime } from '@blitkit/driver';

/** The board that the project's figures are modelled on: a Raspberry Pi 4 on spidev at 20 MHz. */
export const BOARD_BUS: BusModel = BUS_MODELS.pi;

// An assumption: how many times longer that board takes than the server that the figures are measured on.
const SLOWDOWN = 5;

/** A frame's modelled milliseconds from the change to the panel. */
export function timeToGlass(frame: Parameters<typeof busTime>[0] & { readonly hostTime: number }): number {
  return SLOWDOWN * frame.hostTime + busTime(frame, BOARD_BUS);
}
