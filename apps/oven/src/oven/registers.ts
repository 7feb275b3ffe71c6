import type { Registers } from 'blitkit/plant/node';
import type { tags } from './tags.ts';

const TENTHS = { type: 'int16', scale: 0.1 } as const;
const WHOLE = { type: 'uint16' } as const;
const CHECKED = { type: 'int16', verify: true } as const;
const CHECKED_TENTHS = { ...TENTHS, verify: true } as const;

/** The controller's register list. */
export const registers: Registers<typeof tags> = {
  state: { input: 0, ...WHOLE },
  elapsed: { input: 1, type: 'float32' },
  duration: { input: 3, ...WHOLE },
  setpoint: { input: 4, ...TENTHS },
  zone1: { input: 5, ...TENTHS },
  zone2: { input: 6, ...TENTHS },
  zone3: { input: 7, ...TENTHS },
  power1: { input: 8, ...WHOLE },
  power2: { input: 9, ...WHOLE },
  power3: { input: 10, ...WHOLE },
  door: { input: 11, ...WHOLE },
  fans: { input: 12, bit: 0 },
  exhaust: { input: 12, bit: 1 },
  exhaustFault: { input: 12, bit: 2 },

  start: { coil: 0 },
  stop: { coil: 1 },
  recipeComplete: { coil: 2 },

  openDoor: { holding: 0, ...WHOLE },
  closeDoor: { holding: 1, ...WHOLE },
  trim1: { holding: 2, ...CHECKED_TENTHS },
  trim2: { holding: 3, ...CHECKED_TENTHS },
  trim3: { holding: 4, ...CHECKED_TENTHS },
  tolerance: { holding: 5, ...CHECKED_TENTHS },
  target1: { holding: 6, ...CHECKED_TENTHS },
  ramp1: { holding: 7, ...CHECKED },
  hold1: { holding: 8, ...CHECKED },
  target2: { holding: 9, ...CHECKED_TENTHS },
  ramp2: { holding: 10, ...CHECKED },
  hold2: { holding: 11, ...CHECKED },
  target3: { holding: 12, ...CHECKED_TENTHS },
  ramp3: { holding: 13, ...CHECKED },
  hold3: { holding: 14, ...CHECKED },
  target4: { holding: 15, ...CHECKED_TENTHS },
  ramp4: { holding: 16, ...CHECKED },
  hold4: { holding: 17, ...CHECKED },
  recipeName: { holding: 18, length: 32, verify: true },
};
