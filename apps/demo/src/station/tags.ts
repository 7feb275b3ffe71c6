import { defineTags, deriveTag } from 'blitkit/plant';

export const WELL_DEPTH = 4;
export const DRY_LEVEL = 0.4;
export const PUMP_MODE = { standby: 0, running: 1, manual: 2, tripped: 3 } as const;

const MODES = [
  { value: PUMP_MODE.standby, label: 'Standby' },
  { value: PUMP_MODE.running, label: 'Running' },
  { value: PUMP_MODE.manual, label: 'Manual' },
  { value: PUMP_MODE.tripped, label: 'Tripped' },
] as const;
const LEVEL = { unit: 'm', decimals: 2, min: 0, max: WELL_DEPTH } as const;
const SETTING = { ...LEVEL, writable: true, requires: 'engineer' } as const;
const FLOW = { unit: 'l/s', decimals: 0, min: 0, max: 150 } as const;
const CURRENT = { label: 'Current', unit: 'A', decimals: 1 } as const;
const COMMAND = { type: 'boolean', writable: true } as const;

/** What the controller and the panel say to each other. */
export const tags = defineTags({
  level: { ...LEVEL, label: 'Wet well' },
  inflow: { ...FLOW, label: 'Inflow', limits: { warningHigh: 100 } },
  outflow: { ...FLOW, label: 'Outflow', limits: { warningHigh: 125 } },
  pressure: { label: 'Pressure', unit: 'bar', decimals: 1, min: 0, max: 8, limits: { warningHigh: 6, alarmHigh: 7 } },
  mode1: { label: 'Pump 1', states: MODES },
  mode2: { label: 'Pump 2', states: MODES },
  current1: CURRENT,
  current2: CURRENT,
  jog1: { ...COMMAND, label: 'Run pump 1' },
  jog2: { ...COMMAND, label: 'Run pump 2' },
  alarmLevel: { ...SETTING, label: 'Alarm level' },
  startLevel: { ...SETTING, label: 'Start level' },
  stopLevel: { ...SETTING, label: 'Stop level' },
  // Only the simulated controller has these two.
  storm: { ...COMMAND, label: 'Storm' },
  blockage: { ...COMMAND, label: 'Block pump 2' },
});

export const PUMPS = [
  { mode: tags.mode1, current: tags.current1, jog: tags.jog1 },
  { mode: tags.mode2, current: tags.current2, jog: tags.jog2 },
] as const;

/** What the well gains. While it stays high, the pumps are not keeping up. */
export const netInflow = deriveTag(
  'netInflow',
  { label: 'Net inflow', unit: 'l/s', decimals: 0 },
  [tags.inflow, tags.outflow],
  (inflow, outflow) => inflow - outflow,
);
