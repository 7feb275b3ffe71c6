import { invert, type Matrix } from './matrix.ts';

/** Gives the colour of the pixel at whole coordinates, as `0xAARRGGBB`, not premultiplied. */
export type Shader = (x: number, y: number) => number;

export const SPREADS = ['pad', 'repeat', 'reflect'] as const;

export interface ColorStop {
  readonly offset: number;
  /** `0xRRGGBB`. */
  readonly color: number;
  readonly opacity: number;
}

/** Where a gradient runs: along a line, or from a focal circle out to another circle. */
export type GradientShape =
  | { readonly type: 'linear'; readonly x1: number; readonly y1: number; readonly x2: number; readonly y2: number }
  | {
      readonly type: 'radial';
      readonly cx: number;
      readonly cy: number;
      readonly radius: number;
      readonly fx: number;
      readonly fy: number;
      readonly focalRadius: number;
    };

const RAMP_STEPS = 1024;

export function withAlpha(color: number, opacity: number): number {
  return (Math.round(opacity * 255) << 24) | color;
}

/** The colours from offset 0 to 1. An offset below an earlier one counts as equal to it. */
function rampOf(stops: readonly ColorStop[]): Int32Array {
  const ramp = new Int32Array(RAMP_STEPS + 1);
  let [step, start, before] = [0, 0, withAlpha(stops[0].color, stops[0].opacity)];
  for (const { offset, color, opacity } of stops) {
    const [end, after] = [Math.max(start, offset * RAMP_STEPS), withAlpha(color, opacity)];
    for (; step < end || step === 0; step++) {
      const share = end > start ? (step - start) / (end - start) : 0;
      for (let shift = 0; shift < 32; shift += 8) {
        const from = (before >>> shift) & 255;
        ramp[step] |= Math.round(from + (((after >>> shift) & 255) - from) * share) << shift;
      }
    }
    [start, before] = [end, after];
  }
  return ramp.fill(before, step);
}

/** How far along the gradient a point lies, or NaN outside a radial one's cone. Nothing if it has no length. */
function offsetFinder(shape: GradientShape): ((x: number, y: number) => number) | undefined {
  if (shape.type === 'linear') {
    const { x1, y1 } = shape;
    const [dx, dy] = [shape.x2 - x1, shape.y2 - y1];
    const squared = dx * dx + dy * dy;
    return squared > 0 ? (x, y) => ((x - x1) * dx + (y - y1) * dy) / squared : undefined;
  }
  const { fx, fy, focalRadius } = shape;
  if (shape.radius <= 0) return undefined;
  const [dx, dy, growth] = [shape.cx - fx, shape.cy - fy, shape.radius - focalRadius];
  const a = dx * dx + dy * dy - growth * growth;
  // The largest t whose circle, t of the way from the focal circle to the outer one, passes through the point.
  return (x, y) => {
    const b = (x - fx) * dx + (y - fy) * dy + focalRadius * growth;
    const c = (x - fx) ** 2 + (y - fy) ** 2 - focalRadius ** 2;
    const t = Math.abs(a) < 1e-12 ? c / (2 * b) : (b + Math.sign(a) * Math.sqrt(b * b - a * c)) / a;
    return focalRadius + t * growth >= -1e-9 ? t : Number.NaN;
  };
}

/** Shades by a gradient of one or more stops, which `matrix` takes to pixels. */
export function gradientShader(
  shape: GradientShape,
  stops: readonly ColorStop[],
  spread: (typeof SPREADS)[number],
  matrix: Matrix,
): Shader {
  const ramp = rampOf(stops);
  const [inverse, offsetAt] = [invert(matrix), offsetFinder(shape)];
  if (!inverse || !offsetAt) return () => ramp[RAMP_STEPS];
  const [a, b, c, d, e, f] = inverse;
  return (x, y) => {
    let t = offsetAt(a * (x + 0.5) + c * (y + 0.5) + e, b * (x + 0.5) + d * (y + 0.5) + f);
    if (spread === 'repeat') t -= Math.floor(t);
    else if (spread === 'reflect') t = Math.abs(t - 2 * Math.round(t / 2));
    return Number.isNaN(t) ? 0 : ramp[Math.round(Math.max(0, Math.min(1, t)) * RAMP_STEPS)];
  };
}
