import { definePlant, defineSimulation, defineTags, type Simulation } from '@blitkit/plant';

export const boiler = defineTags({
  temperature: { label: 'Temperature', unit: '°C', decimals: 1, min: 0, max: 120, limits: { alarmHigh: 95 } },
  pressure: { label: 'Pressure', unit: 'bar', decimals: 1, min: 0, max: 4, limits: { warningLow: 0.8 } },
  setpoint: { label: 'Setpoint', unit: '°C', decimals: 0, min: 40, max: 90, writable: true, requires: 'operator' },
  flameOut: { label: 'Flame out', type: 'boolean' },
  serviceDue: { label: 'Service due', type: 'boolean' },
});

const plant = definePlant({
  tags: boiler,
  alarms: {
    hot: { message: 'Water too hot', tag: boiler.temperature, limit: 'alarmHigh', priority: 'high', deadband: 2 },
    flame: { message: 'Flame failure', tag: boiler.flameOut, priority: 'high', latch: true, maxShelve: 0 },
    pressure: { message: 'Pressure low', tag: boiler.pressure, limit: 'warningLow' },
    service: { message: 'Service due', tag: boiler.serviceDue, priority: 'low' },
  },
  alarmRoles: { shelve: 'engineer' },
  roles: { operator: { label: 'Operator', initialPin: '1111' }, engineer: { label: 'Engineer', initialPin: '2222' } },
});

export const calm: Simulation<typeof boiler> = defineSimulation(plant, {
  initial: { temperature: 72, pressure: 1.6, setpoint: 75, flameOut: false, serviceDue: false },
});

/** An alarm in each state. */
export const troubled: Simulation<typeof boiler> = calm.with({
  initial: { temperature: 97.5, pressure: 0.6, flameOut: true, serviceDue: true },
  role: 'engineer',
  onStart(run) {
    plant.alarms.acknowledge(plant.alarms.get('flame'));
    plant.alarms.shelve(plant.alarms.get('service'), 3_600_000);
    run.set(boiler.flameOut, false);
    run.set(boiler.pressure, 1.2);
    void boiler.setpoint.write(60);
  },
});
