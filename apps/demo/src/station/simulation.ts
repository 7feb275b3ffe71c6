import { defineSimulation, type Model, type TagValues } from 'blitkit/plant';
import { plant } from './plant.ts';
import { DRY_LEVEL, PUMP_MODE, type tags, WELL_DEPTH } from './tags.ts';

const MINUTE = 60_000;
// A small well, so that a cycle takes minutes rather than hours.
const LITRES_PER_METRE = 3000;
const PUMP_FLOW = 62;
const STORM_INFLOW = 150;
/** This far above the start level, the second pump helps. */
const ASSIST_MARGIN = 0.3;

const approach = (value: number, target: number, share: number): number => value + (target - value) * share;

/** A wet well with two pumps, and the controller that runs them by turns. */
function model(well: TagValues<typeof tags>, random: () => number): Model<typeof tags> {
  const noise = (): number => 2 * random() - 1;
  const speeds = { 1: 0, 2: 0 };
  let [duty, standby]: (1 | 2)[] = [1, 2];
  let [pumpsWanted, ripple, minute] = [0, 0, 0];
  // The hour before the panel is first seen had some trouble, so that trends and journals have something to show.
  const ago = (from: number, to: number): boolean => -minute <= from && -minute > to;

  function control(): void {
    if (well.level >= well.startLevel + ASSIST_MARGIN) pumpsWanted = 2;
    else if (well.level >= well.startLevel) pumpsWanted ||= 1;
    else if (well.level <= well.stopLevel && pumpsWanted > 0) [pumpsWanted, duty, standby] = [0, standby, duty];
    let wanted = pumpsWanted;
    for (const pump of [duty, standby])
      if (pump === 2 && (well.blockage || ago(41.8, 36))) well.mode2 = PUMP_MODE.tripped;
      else if (wanted-- > 0) well[`mode${pump}`] = PUMP_MODE.running;
      else well[`mode${pump}`] = well[`jog${pump}`] && well.level > DRY_LEVEL ? PUMP_MODE.manual : PUMP_MODE.standby;
  }

  function step(seconds: number, time: number): void {
    minute = time / 60;
    const usual = 30 + 7 * Math.sin(time / 310) + 4 * Math.sin(time / 19);
    well.inflow = approach(well.inflow, (well.storm || ago(43, 41) ? STORM_INFLOW : usual) + 8 * noise(), seconds / 6);
    ripple = approach(ripple, 0.08 * noise(), seconds / 3);
    control();
    for (const pump of [duty, standby]) {
      const driven = well[`mode${pump}`] === PUMP_MODE.running || well[`mode${pump}`] === PUMP_MODE.manual;
      speeds[pump] = Math.max(0, Math.min(1, speeds[pump] + (driven ? seconds : -seconds) / 2.5));
      well[`current${pump}`] = 18.4 * speeds[pump] * (1 + ripple);
    }
    // Two pumps share one pipe, and so deliver less than twice as much.
    well.outflow = PUMP_FLOW * (speeds[1] + speeds[2]) ** 0.8 * (0.94 + 0.03 * well.level + ripple);
    well.pressure = 0.8 + 1.3 * Math.max(speeds[1], speeds[2]) + (well.outflow / 65) ** 2;
    const rise = ((well.inflow - well.outflow) * seconds) / LITRES_PER_METRE;
    well.level = Math.max(0, Math.min(WELL_DEPTH, well.level + rise));
  }

  return { step, written: control };
}

/** Stands in for the station. */
export const simulation = defineSimulation(plant, {
  initial: {
    ...{ level: 1.6, inflow: 30, outflow: 0, pressure: 0.8, alarmLevel: 3.2, startLevel: 2.4, stopLevel: 1 },
    ...{ mode1: 0, mode2: 0, current1: 0, current2: 0, jog1: false, jog2: false, storm: false, blockage: false },
  },
  model,
  past: 60 * MINUTE,
  writeDelay: 100,
  // The controller ends a jog by itself when the panel falls silent: the release could never reach it.
  holdTimeouts: { jog1: 600, jog2: 600 },
});
