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

/** A heater that a thermostat switches. */
export const furnaceSimulation: Simulation = defineSimulation(
  definePlant({ tags: furnace, history: { tags: [furnace.temperature, furnace.heater] } }),
  {
    initial: { temperature: 170, setpoint: 180, heater: true },
    interval: 1000,
    model: (values) => ({
      step(seconds) {
        values.temperature +=
          seconds * (values.heater ? (300 - values.temperature) / 400 : (20 - values.temperature) / 700);
        if (Math.abs(values.temperature - values.setpoint) > 15) values.heater = values.temperature < values.setpoint;
      },
    }),
  },
);
