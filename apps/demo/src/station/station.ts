import type { Clock } from 'blitkit/driver';
import { createHistory, createStore, type History, type Store } from 'blitkit/widgets';
import { Plant } from '../plant/plant.ts';
import type { Report, Scenario, Settings } from '../plant/signals.ts';
import { type Alarm, causesIn, reviewAlarms } from './alarms.ts';

/** All that the panel knows. */
export interface StationState {
  /** The time of day, in milliseconds. */
  readonly time: number;
  /** The last that arrived. */
  readonly report: Report;
  /** No report has come for a while, so that one is stale. */
  readonly linkLost: boolean;
  readonly alarms: readonly Alarm[];
  readonly scenario: Scenario;
}

export const POLL_MS = 500;
const LINK_TIMEOUT_MS = 2000;
const WRITE_MS = 400;
const MINUTE = 60_000;
const OPENING_TIME = (8 * 60 + 30) * MINUTE;
const CALM: Scenario = { storm: false, blockage: false, cableCut: false };

/** The panel's side of the link to the controller. For a real machine, this is where Modbus or the like would go. */
export class Station {
  readonly store: Store<StationState>;
  readonly history: History = createHistory({ interval: POLL_MS, duration: 120 * MINUTE });
  readonly #clock: Clock;
  readonly #plant: Plant;
  #heardAt: number;

  constructor(clock: Clock, seed: number) {
    this.#clock = clock;
    this.#plant = new Plant(seed);
    const past = 60 * MINUTE;
    this.#heardAt = OPENING_TIME - past;
    // The hour before the panel is first seen had some trouble, so that trends and alarms have something to show.
    let state: StationState = {
      time: this.#heardAt,
      report: this.#plant.report(),
      linkLost: false,
      alarms: [],
      scenario: CALM,
    };
    for (let elapsed = 0; elapsed < past; elapsed += POLL_MS) {
      const during = (from: number, to: number): boolean => elapsed >= from * MINUTE && elapsed < to * MINUTE;
      const scenario = { storm: during(17, 19), blockage: during(18.2, 24), cableCut: during(41, 42.5) };
      state = this.#next({ ...state, scenario });
    }
    this.store = createStore(state);
    this.acknowledge();
  }

  /** Moves the plant on, and asks it for a report. Call it every `POLL_MS`. */
  poll(): void {
    this.store.set(this.#next(this.store.get()));
  }

  /** One alarm, or all. */
  acknowledge(id?: number): void {
    this.store.update(({ alarms }) => {
      for (const alarm of alarms) if (id === undefined || alarm.id === id) alarm.acknowledged = true;
    });
  }

  /** Runs a pump by hand, or with `undefined` ends that. */
  jog(pump: number | undefined): void {
    const state = this.store.get();
    if (state.scenario.cableCut) return;
    this.#plant.jogged = pump;
    this.#plant.control(state.scenario.blockage);
    this.store.set({ ...state, report: this.#plant.report() });
  }

  /** Resolves to whether the controller has taken the setting. */
  async write(name: keyof Settings, value: number): Promise<boolean> {
    await new Promise<void>((resolve) => this.#clock.after(WRITE_MS, resolve));
    const state = this.store.get();
    if (state.scenario.cableCut) return false;
    this.#plant.settings = { ...this.#plant.settings, [name]: value };
    this.store.set({ ...state, report: this.#plant.report() });
    return true;
  }

  simulate(changes: Partial<Scenario>): void {
    this.store.update(({ scenario }) => void Object.assign(scenario, changes));
  }

  #next({ scenario, ...state }: StationState): StationState {
    const time = state.time + POLL_MS;
    // The controller ends a jog by itself when the panel falls silent: the release could never reach it.
    if (scenario.cableCut) this.#plant.jogged = undefined;
    else this.#heardAt = time;
    this.#plant.step(POLL_MS / 1000, scenario);
    const report = scenario.cableCut ? state.report : this.#plant.report();
    const { level, inflow, outflow } = report;
    this.history.add(time, scenario.cableCut ? {} : { level, inflow, outflow });
    const linkLost = time - this.#heardAt >= LINK_TIMEOUT_MS;
    const alarms = reviewAlarms(state.alarms, causesIn(report, linkLost, state.alarms), time);
    return { time, report, linkLost, alarms, scenario };
  }
}
