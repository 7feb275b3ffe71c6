import type { Registers } from 'blitkit/plant/node';
import type { tags } from './tags.ts';

/** The controller's register list. */
export const registers: Registers<typeof tags> = {
  level: { input: 0, type: 'uint16', scale: 0.001 },
  inflow: { input: 1, type: 'int16', scale: 0.1 },
  outflow: { input: 2, type: 'int16', scale: 0.1 },
  pressure: { input: 3, type: 'float32' },
  mode1: { input: 5, type: 'uint16' },
  mode2: { input: 6, type: 'uint16' },
  current1: { input: 7, type: 'int16', scale: 0.1 },
  current2: { input: 8, type: 'int16', scale: 0.1 },
  alarmLevel: { holding: 0, type: 'uint16', scale: 0.001, verify: true },
  startLevel: { holding: 1, type: 'uint16', scale: 0.001, verify: true },
  stopLevel: { holding: 2, type: 'uint16', scale: 0.001, verify: true },
  jog1: { coil: 0 },
  jog2: { coil: 1 },
  storm: { coil: 100 },
  blockage: { coil: 101 },
};
