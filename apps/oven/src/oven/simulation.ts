// Stands in for the controller and the oven: its program, its interlocks, and a rough model of the heat.
import { defineSimulation, type Model, type Simulation, type TagValues } from 'blitkit/plant';
import { plant } from './plant.ts';
import { durationOf, FACTORY_RECIPES, fromValues, profileOf, ROOM_TEMPERATURE, toValues } from './recipe.ts';
import { isRunning, SAFE_TO_OPEN, STATE, type tags } from './tags.ts';

type Oven = TagValues<typeof tags>;

const ZONES = [1, 2, 3] as const;
/** °C a second at full power. The first zone has the door, and the last the exhaust. */
const HEATING = [0.56, 0.66, 0.6] as const;
/** The share of the difference from the room that is lost in a second: through the walls, and with the damper open. */
const LOSS = { walls: 0.001, cooling: 0.005 } as const;
/** Per cent a second. */
const DOOR_SPEED = 20;

const clamp = (value: number): number => Math.min(100, Math.max(0, value));
const isRecipeTag = (name: string): boolean => /^(target|ramp|hold)\d$|^recipeName$/.test(name);

function end(oven: Oven, state: number): void {
  Object.assign(oven, { state, setpoint: ROOM_TEMPERATURE });
}

function followProfile(oven: Oven, seconds: number): void {
  oven.elapsed = Math.min(oven.duration, oven.elapsed + seconds / 60);
  const points = profileOf(fromValues(oven));
  const next = points.findIndex(([time]) => time > oven.elapsed);
  if (next < 0 || oven.exhaustFault) {
    end(oven, next < 0 ? STATE.finished : STATE.stopped);
    return;
  }
  const [[begin, from], [finish, to]] = [points[next - 1], points[next]];
  oven.setpoint = from + ((to - from) * (oven.elapsed - begin)) / (finish - begin);
  oven.state = to > from ? STATE.heating : to < from ? STATE.cooling : STATE.curing;
}

function command(oven: Oven, name: keyof Oven): void {
  const running = isRunning(oven.state);
  if (isRecipeTag(name) || name === 'recipeComplete') {
    if (running) throw new Error('a batch is running');
    if (name !== 'recipeComplete') oven.recipeComplete = false;
    Object.assign(oven, { state: STATE.ready, elapsed: 0, duration: durationOf(fromValues(oven)) });
  } else if (name === 'start' && oven.start) {
    if (running || !oven.recipeComplete || oven.door > 0 || oven.exhaustFault) throw new Error('it cannot start now');
    Object.assign(oven, { start: false, state: STATE.heating, elapsed: 0 });
  } else if (name === 'stop' && oven.stop) {
    oven.stop = false;
    if (running) end(oven, STATE.stopped);
  } else if (name === 'openDoor' && oven.openDoor > 0) {
    if (running || ZONES.some((zone) => oven[`zone${zone}`] > SAFE_TO_OPEN)) throw new Error('the door is locked');
  }
}

function model(oven: Oven, random: () => number): Model<typeof tags> {
  const integrals = ZONES.map(() => 0);
  return {
    written: (name) => command(oven, name),
    step(seconds) {
      if (isRunning(oven.state)) followProfile(oven, seconds);
      const running = isRunning(oven.state);
      oven.fans = running || ZONES.some((zone) => oven[`zone${zone}`] > 50);
      oven.exhaust = oven.fans && !oven.exhaustFault;
      oven.door = clamp(oven.door + (Math.sign(oven.openDoor) - Math.sign(oven.closeDoor)) * DOOR_SPEED * seconds);
      const loss = oven.exhaust && (oven.state === STATE.cooling || !running) ? LOSS.cooling : LOSS.walls;
      for (const [index, zone] of ZONES.entries()) {
        const error = oven.setpoint + oven[`trim${zone}`] - oven[`zone${zone}`];
        integrals[index] = running ? clamp(integrals[index] + error * seconds * 0.04) : 0;
        const power = running ? Math.round(clamp(error * 5 + integrals[index])) : 0;
        const change = (power / 100) * HEATING[index] - (oven[`zone${zone}`] - ROOM_TEMPERATURE) * loss;
        oven[`power${zone}`] = power;
        oven[`zone${zone}`] += (change + (random() - 0.5) * 0.2) * seconds;
      }
    },
  };
}

/** A cold oven that has just begun a batch. */
export const simulation: Simulation<typeof tags> = defineSimulation(plant, {
  initial: {
    ...toValues(FACTORY_RECIPES[0]),
    ...{ recipeComplete: true, state: STATE.heating, elapsed: 0, duration: durationOf(FACTORY_RECIPES[0]) },
    ...{ setpoint: ROOM_TEMPERATURE, zone1: ROOM_TEMPERATURE, zone2: ROOM_TEMPERATURE, zone3: ROOM_TEMPERATURE },
    ...{ power1: 0, power2: 0, power3: 0, trim1: 3, trim2: 0, trim3: -2, tolerance: 10 },
    ...{ door: 0, openDoor: 0, closeDoor: 0, start: false, stop: false },
    ...{ fans: true, exhaust: true, exhaustFault: false },
  },
  holdTimeouts: { openDoor: 600, closeDoor: 600 },
  model,
});
