import type { PanelName } from './screens.tsx';

/** Means for a frame. `hostTime` is milliseconds on the machine that docs/performance.md names. */
export interface LvglFigures {
  readonly bytes: number;
  readonly transactions: number;
  readonly hostTime: number;
}

/** LVGL 9.6-dev (7cc13aa) on like screens, with a standard flush driver. docs/performance.md has the method. */
export const LVGL: Readonly<Record<PanelName, LvglFigures>> = {
  gauges: { bytes: 49_003, transactions: 379, hostTime: 0.262 },
  table: { bytes: 27_261, transactions: 357, hostTime: 0.21 },
  bars: { bytes: 54_906, transactions: 168, hostTime: 0.144 },
  mimic: { bytes: 38_133, transactions: 263, hostTime: 0.116 },
  keys: { bytes: 17_920, transactions: 80, hostTime: 0.021 },
  list: { bytes: 261_124, transactions: 1, hostTime: 0.149 },
  trend: { bytes: 164_160, transactions: 190, hostTime: 0.245 },
  slider: { bytes: 15_024, transactions: 49, hostTime: 0.017 },
  dialog: { bytes: 81_144, transactions: 126, hostTime: 0.12 },
  pages: { bytes: 242_244, transactions: 81, hostTime: 0.451 },
};
