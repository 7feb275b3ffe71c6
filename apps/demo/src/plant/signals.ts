/** Levels in the wet well, in metres. */
export interface Settings {
  /** The duty pump starts. */
  readonly startLevel: number;
  /** All pumps stop. */
  readonly stopLevel: number;
  readonly alarmLevel: number;
}

export interface PumpReport {
  readonly mode: 'stopped' | 'running' | 'jogging' | 'tripped';
  /** Amperes. */
  readonly current: number;
}

/** What the controller tells the panel. */
export interface Report {
  /** Metres. */
  readonly level: number;
  /** Litres a second. */
  readonly inflow: number;
  readonly outflow: number;
  /** Bar. */
  readonly pressure: number;
  readonly pumps: readonly PumpReport[];
  readonly settings: Settings;
}

/** The trouble that the settings page can cause. */
export interface Scenario {
  readonly storm: boolean;
  /** In pump 2. */
  readonly blockage: boolean;
  readonly cableCut: boolean;
}

export const WELL_DEPTH = 4;
export const DRY_LEVEL = 0.4;
export const HIGH_INFLOW = 100;
