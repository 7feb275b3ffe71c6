import { definePlant, defineSimulation, defineTags, type Simulation, type Tag } from '@blitkit/plant';

interface Furnace extends Record<string, Tag> {
  readonly temperature: Tag<number>;
  readonly setpoint: Tag<number>;
  readonly heater: Tag<boolean>;
}

/** The tags of the stories that are bound to a machine. */
export const furnace: Furnace = defineTags({
  temperature: {
    label: 'Oven',
    unit: '°C',
    decimals: 0,
    min: 0,
    max: 250,
    limits: { warningHigh: 210, alarmHigh: 230 },
  },
  setpoint: { label: 'Setpoint', unit: '°C', decimals: 0, min: 0, max: 250 },
  heater: { label: 'Heater', type: 'boolean' },
});

const plant = definePlant({ tags: furnace, history: { tags: [furnace.temperature, furnace.heater] } });

/** A heater that a thermostat switches. */
export const furnaceSimulation: Simulation = defineSimulation(plant, {
  initial: { temperature: 170, setpoint: 180, heater: true },
  interval: 1000,
  model: (values) => ({
    step(seconds) {
      values.temperature +=
        seconds * (values.heater ? (300 - values.temperature) / 400 : (20 - values.temperature) / 700);
      if (Math.abs(values.temperature - values.setpoint) > 15) values.heater = values.temperature < values.setpoint;
    },
  }),
});

/** A recipe, as minutes and degrees. */
export const PROFILE: readonly (readonly [number, number])[] = [
  [0, 60],
  [10, 160],
  [20, 160],
  [30, 200],
  [45, 200],
  [60, 60],
];

/** The furnace as it lags behind that recipe. */
export const recipeSimulation: Simulation = defineSimulation(plant, {
  initial: { temperature: 60, setpoint: 60, heater: true },
  interval: 5000,
  model(values) {
    let minutes = 0;
    return {
      step(seconds) {
        minutes = Math.min(60, minutes + seconds / 60);
        const next = Math.max(
          1,
          PROFILE.findIndex(([at]) => at >= minutes),
        );
        const [[start, from], [end, to]] = [PROFILE[next - 1], PROFILE[next]];
        values.setpoint = from + ((to - from) * (minutes - start)) / (end - start);
        values.temperature += ((values.setpoint - values.temperature) * seconds) / 120;
      },
    };
  },
});
