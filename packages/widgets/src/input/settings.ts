import { BOOLEAN, checkProp, NOT_NEGATIVE, POSITIVE } from '@blitkit/core';

/** How input feels. Times are milliseconds, distances pixels. Raise the first three for gloves. */
export interface InputSettings {
  /** A release is believed only after this long, so a bouncing contact is one press. Default 0. */
  readonly debounce?: number;
  /** How far a touch moves before it is a drag. Default 8. */
  readonly dragThreshold?: number;
  /** How far outside a control a touch still presses it. Default 6. */
  readonly hitSlop?: number;
  /** How long what has replaced a pressed control must be on the panel before a press there acts on it. Default 300. */
  readonly guardTime?: number;
  /** Lists and other scrolling boxes go on moving after a flick. Each step is a frame on the bus. Default false. */
  readonly coast?: boolean;
  /** Default 600. */
  readonly longPress?: number;
  /** Until a held button first repeats. Default 400. */
  readonly repeatDelay?: number;
  /** Default 100. */
  readonly repeatInterval?: number;
  /** Show the focus from the start, for a panel with no touch screen. By default it appears at the first turn or key. */
  readonly showFocus?: boolean;
}

export function resolveInputSettings(given: InputSettings = {}): Required<InputSettings> {
  for (const name of ['debounce', 'dragThreshold', 'hitSlop', 'guardTime'] as const)
    checkProp(`input.${name}`, given[name], NOT_NEGATIVE);
  for (const name of ['longPress', 'repeatDelay', 'repeatInterval'] as const)
    checkProp(`input.${name}`, given[name], POSITIVE);
  checkProp('input.coast', given.coast, BOOLEAN);
  const { debounce = 0, dragThreshold = 8, hitSlop = 6, showFocus = false } = given;
  const { longPress = 600, repeatDelay = 400, repeatInterval = 100, guardTime = 300, coast = false } = given;
  return { debounce, dragThreshold, hitSlop, guardTime, coast, longPress, repeatDelay, repeatInterval, showFocus };
}
