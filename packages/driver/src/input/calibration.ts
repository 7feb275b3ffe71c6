import type { Point, Size } from '@blitkit/core';
import { BlitkitError, messageOf } from '@blitkit/core';

/** Maps a touch screen's own units to panel pixels, however it is scaled, turned or mirrored. Saved as JSON. */
export interface Calibration {
  readonly version: 1;
  /** The panel that it was made on. */
  readonly panel: Size;
  /** `[a, b, c, d, e, f]`: the panel's x is `a x + b y + c`, and its y is `d x + e y + f`. */
  readonly matrix: readonly number[];
}

/** One touch of a target. */
export interface CalibrationSample {
  /** In panel pixels. */
  readonly target: Point;
  /** In the touch screen's units. */
  readonly touched: Point;
}

// A finger is this inexact, as a share of the panel's diagonal. A worse fit means that a target was missed.
const TOLERANCE = 0.03;

export function applyCalibration({ matrix: [a, b, c, d, e, f] }: Calibration, { x, y }: Point): Point {
  return { x: a * x + b * y + c, y: d * x + e * y + f };
}

/** Fits a calibration to three or more touches, by least squares. Throws a `BlitkitError` if they do not agree. */
export function fitCalibration(samples: readonly CalibrationSample[], panel: Size): Calibration {
  const mean = (of: (sample: CalibrationSample) => number): number =>
    samples.reduce((sum, sample) => sum + of(sample), 0) / samples.length;
  const centre = { x: mean(({ touched }) => touched.x), y: mean(({ touched }) => touched.y) };
  const dx = ({ touched }: CalibrationSample): number => touched.x - centre.x;
  const dy = ({ touched }: CalibrationSample): number => touched.y - centre.y;
  const [xx, yy, xy] = [mean((s) => dx(s) ** 2), mean((s) => dy(s) ** 2), mean((s) => dx(s) * dy(s))];
  const determinant = xx * yy - xy * xy;
  if (!(determinant > 0.01 * xx * yy)) throw new BlitkitError('the touches lie on one line');
  const row = (axis: keyof Point): number[] => {
    const [tx, ty] = [mean((s) => dx(s) * s.target[axis]), mean((s) => dy(s) * s.target[axis])];
    const [a, b] = [(tx * yy - ty * xy) / determinant, (ty * xx - tx * xy) / determinant];
    return [a, b, mean(({ target }) => target[axis]) - a * centre.x - b * centre.y];
  };
  const { width, height } = panel;
  const calibration: Calibration = { version: 1, panel: { width, height }, matrix: [...row('x'), ...row('y')] };
  const misses = samples.map(({ target, touched }) => {
    const { x, y } = applyCalibration(calibration, touched);
    return Math.hypot(x - target.x, y - target.y);
  });
  const worst = Math.max(...misses);
  if (worst > TOLERANCE * Math.hypot(width, height))
    throw new BlitkitError(`the touches disagree by ${Math.round(worst)} pixels`);
  return calibration;
}

function complaint(value: Partial<Calibration> | null, panel: Size): string | undefined {
  if (typeof value !== 'object' || value === null) return 'it is not a JSON object';
  if (typeof value.version === 'number' && value.version > 1)
    return `its version ${value.version} needs a newer blitkit`;
  if (value.version !== 1) return '"version" must be 1';
  if (!Array.isArray(value.matrix) || value.matrix.length !== 6 || !value.matrix.every(Number.isFinite))
    return '"matrix" must be six numbers';
  const [a, b, , d, e] = value.matrix;
  if (a * e === b * d) return '"matrix" maps every touch to one line';
  const { width, height } = value.panel ?? {};
  if (typeof width !== 'number' || typeof height !== 'number') return '"panel" must have a width and a height';
  if (width !== panel.width || height !== panel.height)
    return `it is for a ${width}x${height} panel, not ${panel.width}x${panel.height}`;
  return undefined;
}

/** Checks a calibration, or the text of its file, against the panel in use. */
export function checkCalibration(source: Calibration | string, panel: Size, place: string): Calibration {
  let reason: string | undefined;
  try {
    const value = typeof source === 'string' ? JSON.parse(source) : source;
    reason = complaint(value, panel);
    if (!reason) return value;
  } catch (error) {
    reason = messageOf(error).replace(/\s+/g, ' ');
  }
  throw new BlitkitError(`${place}: not a usable calibration: ${reason}. Make one with blitkit calibrate`);
}
