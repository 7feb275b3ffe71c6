import { defineSimulation, defineTags } from 'blitkit/plant';

/** The machine's values, wherever they come from. */
export const boiler = defineTags({
  temperature: { label: 'Flow temperature', unit: '°C', decimals: 1, limits: { alarmHigh: 90 } },
  burning: { label: 'Burner', type: 'boolean' },
  setpoint: { label: 'Setpoint', unit: '°C', decimals: 0, min: 40, max: 80, writable: true },
  enabled: { label: 'Heating', type: 'boolean', writable: true },
});

/** Stands in for the machine in stories and tests. */
export const simulation = defineSimulation(boiler, {
  initial: { temperature: 58.4, burning: false, setpoint: 65, enabled: false },
  model: (values) => ({
    step(seconds) {
      values.burning = values.enabled && values.temperature < values.setpoint;
      values.temperature += seconds * (values.burning ? 0.5 : (20 - values.temperature) / 1000);
    },
  }),
});
