import { defineTags, deriveTag, type Tag } from 'blitkit/plant';

/** What the controller is doing. */
export const STATE = { ready: 0, heating: 1, curing: 2, cooling: 3, finished: 4, stopped: 5 } as const;

export const isRunning = (state: number | undefined): boolean =>
  state === STATE.heating || state === STATE.curing || state === STATE.cooling;

/** The door is locked above this, in °C. */
export const SAFE_TO_OPEN = 80;

const CELSIUS = { unit: '°C', decimals: 0, min: 0, max: 260 } as const;
const ZONE = { ...CELSIUS, limits: { warningHigh: 235, alarmHigh: 245 } } as const;
const POWER = { label: 'Heater', unit: '%', decimals: 0, min: 0, max: 100 } as const;
const OFFSET = { unit: '°C', difference: true, decimals: 0, writable: true, requires: 'engineer' } as const;
const TRIM = { ...OFFSET, label: 'Trim', min: -10, max: 10 } as const;
const COMMAND = { type: 'boolean', writable: true, requires: 'operator' } as const;
const JOG = { writable: true, requires: 'operator' } as const;
const RECIPE = { decimals: 0, writable: true, requires: 'operator' } as const;
const TARGET = { ...RECIPE, label: 'Target', unit: '°C', min: 30, max: 230 } as const;
const RAMP = { ...RECIPE, label: 'Ramp', unit: 'min', min: 0, max: 120 } as const;
const HOLD = { ...RECIPE, label: 'Hold', unit: 'min', min: 0, max: 240 } as const;

export const tags = defineTags({
  state: {
    label: 'State',
    states: [
      { value: STATE.ready, label: 'Ready' },
      { value: STATE.heating, label: 'Heating' },
      { value: STATE.curing, label: 'Curing' },
      { value: STATE.cooling, label: 'Cooling' },
      { value: STATE.finished, label: 'Finished' },
      { value: STATE.stopped, label: 'Stopped' },
    ],
  },
  elapsed: { label: 'Elapsed', unit: 'min' },
  duration: { label: 'Duration', unit: 'min' },
  setpoint: { ...CELSIUS, label: 'Setpoint' },
  zone1: { ...ZONE, label: 'Zone 1' },
  zone2: { ...ZONE, label: 'Zone 2' },
  zone3: { ...ZONE, label: 'Zone 3' },
  power1: POWER,
  power2: POWER,
  power3: POWER,
  door: { label: 'Door', unit: '%', decimals: 0, min: 0, max: 100 },
  fans: { label: 'Fans', type: 'boolean' },
  exhaust: { label: 'Exhaust', type: 'boolean' },
  exhaustFault: { label: 'Exhaust fan has failed', type: 'boolean' },

  start: { ...COMMAND, label: 'Start' },
  // Anybody may stop it.
  stop: { label: 'Stop', type: 'boolean', writable: true },
  openDoor: { ...JOG, label: 'Hold to open' },
  closeDoor: { ...JOG, label: 'Hold to close' },
  trim1: TRIM,
  trim2: TRIM,
  trim3: TRIM,
  tolerance: { ...OFFSET, label: 'Tolerance', min: 2, max: 30 },

  // A write to the recipe clears `recipeComplete`, so half a download cannot be started.
  recipeName: { label: 'Recipe', type: 'string', writable: true, requires: 'operator' },
  target1: TARGET,
  ramp1: RAMP,
  hold1: HOLD,
  target2: TARGET,
  ramp2: RAMP,
  hold2: HOLD,
  target3: TARGET,
  ramp3: RAMP,
  hold3: HOLD,
  target4: TARGET,
  ramp4: RAMP,
  hold4: HOLD,
  recipeComplete: { ...COMMAND, label: 'Download' },
});

/** One of the oven's three zones. */
export interface Zone {
  readonly number: 1 | 2 | 3;
  readonly temperature: Tag<number>;
  readonly power: Tag<number>;
  readonly trim: Tag<number>;
  /** How far it is from where it should be, while the parts cure. */
  readonly deviation: Tag<number>;
}

export const ZONES: readonly Zone[] = ([1, 2, 3] as const).map((number) => {
  const [temperature, trim] = [tags[`zone${number}`], tags[`trim${number}`]];
  const deviation = deriveTag(
    `deviation${number}`,
    { unit: '°C', difference: true },
    [tags.state, temperature, tags.setpoint, trim],
    (state, actual, setpoint, offset) => (state === STATE.curing ? Math.abs(actual - setpoint - offset) : 0),
  );
  return { number, temperature, power: tags[`power${number}`], trim, deviation };
});

const TEMPERATURES = [tags.zone1, tags.zone2, tags.zone3] as const;

export const average: Tag<number> = deriveTag(
  'average',
  { ...CELSIUS, label: 'Oven' },
  TEMPERATURES,
  (first, second, third) => (first + second + third) / 3,
);

export const progress: Tag<number> = deriveTag(
  'progress',
  { unit: '%', decimals: 0, min: 0, max: 100 },
  [tags.elapsed, tags.duration],
  (elapsed, duration) => (duration > 0 ? Math.floor((100 * elapsed) / duration) : 0),
);

export const remaining: Tag<number> = deriveTag(
  'remaining',
  { unit: 'min', decimals: 0 },
  [tags.elapsed, tags.duration],
  (elapsed, duration) => Math.ceil(duration - elapsed),
);

/** Only for what the panel says: the controller has the interlock. */
export const doorLocked: Tag<boolean> = deriveTag(
  'doorLocked',
  { type: 'boolean' },
  [tags.state, ...TEMPERATURES],
  (state, ...zones) => isRunning(state) || Math.max(...zones) > SAFE_TO_OPEN,
);
