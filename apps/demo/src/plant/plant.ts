import { createNoise } from './noise.ts';
import { DRY_LEVEL, type PumpReport, type Report, type Scenario, type Settings, WELL_DEPTH } from './signals.ts';

interface Pump {
  mode: PumpReport['mode'];
  /** From 0 to 1. */
  speed: number;
}

// A small well, so that a cycle takes minutes rather than hours.
const LITRES_PER_METRE = 3000;
const PUMP_FLOW = 62;
const STORM_INFLOW = 150;
/** This far above the start level, the second pump helps. */
const ASSIST_MARGIN = 0.3;
const BLOCKED_PUMP = 1;

const approach = (value: number, target: number, share: number): number => value + (target - value) * share;

/** A wet well with two pumps, and the controller that runs them by turns. It stands in for the real machine. */
export class Plant {
  settings: Settings = { startLevel: 2.4, stopLevel: 1, alarmLevel: 3.2 };
  /** The pump whose hold-to-run button is down. */
  jogged: number | undefined;
  readonly #noise: () => number;
  readonly #pumps: Pump[] = [
    { mode: 'stopped', speed: 0 },
    { mode: 'stopped', speed: 0 },
  ];
  #seconds = 0;
  #level = 1.6;
  #inflow = 30;
  #ripple = 0;
  #pumpsWanted = 0;
  #duty = 0;

  constructor(seed: number) {
    this.#noise = createNoise(seed);
  }

  step(seconds: number, { storm, blockage }: Scenario): void {
    this.#seconds += seconds;
    const usual = 30 + 7 * Math.sin(this.#seconds / 310) + 4 * Math.sin(this.#seconds / 19);
    this.#inflow = approach(this.#inflow, (storm ? STORM_INFLOW : usual) + 8 * this.#noise(), seconds / 6);
    this.#ripple = approach(this.#ripple, 0.08 * this.#noise(), seconds / 3);
    this.control(blockage);
    for (const pump of this.#pumps) {
      const driven = pump.mode === 'running' || pump.mode === 'jogging';
      pump.speed = Math.max(0, Math.min(1, pump.speed + (driven ? seconds : -seconds) / 2.5));
    }
    const rise = ((this.#inflow - this.#outflow) * seconds) / LITRES_PER_METRE;
    this.#level = Math.max(0, Math.min(WELL_DEPTH, this.#level + rise));
  }

  /** Decides which pumps run. */
  control(blockage: boolean): void {
    const { startLevel, stopLevel } = this.settings;
    if (this.#level >= startLevel + ASSIST_MARGIN) this.#pumpsWanted = 2;
    else if (this.#level >= startLevel) this.#pumpsWanted ||= 1;
    else if (this.#level <= stopLevel && this.#pumpsWanted > 0) [this.#pumpsWanted, this.#duty] = [0, 1 - this.#duty];
    let wanted = this.#pumpsWanted;
    for (const index of [this.#duty, 1 - this.#duty]) {
      const pump = this.#pumps[index];
      if (blockage && index === BLOCKED_PUMP) pump.mode = 'tripped';
      else if (wanted-- > 0) pump.mode = 'running';
      else pump.mode = this.jogged === index && this.#level > DRY_LEVEL ? 'jogging' : 'stopped';
    }
  }

  report(): Report {
    const outflow = this.#outflow;
    const fastest = Math.max(...this.#pumps.map(({ speed }) => speed));
    return {
      level: this.#level,
      inflow: this.#inflow,
      outflow,
      pressure: 0.8 + 1.3 * fastest + (outflow / 65) ** 2,
      pumps: this.#pumps.map(({ mode, speed }) => ({ mode, current: 18.4 * speed * (1 + this.#ripple) })),
      settings: this.settings,
    };
  }

  // Two pumps share one pipe, and so deliver less than twice as much.
  get #outflow(): number {
    const speeds = this.#pumps.reduce((sum, { speed }) => sum + speed, 0);
    return PUMP_FLOW * speeds ** 0.8 * (0.94 + 0.03 * this.#level + this.#ripple);
  }
}
