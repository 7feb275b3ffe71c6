import { areaOf, clamp, type Size, type Vector } from '@blitkit/core';
import type { Matrix } from '../../vector/matrix.ts';
import { blend } from '../blend-modes.ts';
import type { FilterEffect, FilterStep } from '../model.ts';
import type { Setting } from './marks-of.ts';
import { blur, morph, shift } from './spread.ts';
import type { Surface } from './surface.ts';

/** Premultiplied red, green, blue and alpha, from 0 to 1. */
interface Result {
  readonly pixels: Float32Array;
  readonly linear: boolean;
}

/** A result takes the memory of this many surfaces, and a step about the time of this many plain fills. */
const SURFACES_A_RESULT = 4;
const STEP_WORK = 8;

const toLinear = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const toSrgb = (value: number): number => (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055);

/** A copy in one of the two colour spaces. */
function copyOf(result: Result, linear: boolean): Float32Array {
  const pixels = result.pixels.slice();
  const convert = linear ? toLinear : toSrgb;
  if (result.linear !== linear)
    for (let at = 0; at < pixels.length; at += 4) {
      const alpha = pixels[at + 3];
      if (alpha > 0) for (let i = at; i < at + 3; i++) pixels[i] = convert(pixels[i] / alpha) * alpha;
    }
  return pixels;
}

function applyMatrix(pixels: Float32Array, values: readonly number[]): void {
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3];
    const scale = alpha > 0 ? 1 / alpha : 0;
    const red = pixels[at] * scale;
    const green = pixels[at + 1] * scale;
    const blue = pixels[at + 2] * scale;
    for (let channel = 3; channel >= 0; channel--) {
      const row = 5 * channel;
      const value =
        values[row] * red +
        values[row + 1] * green +
        values[row + 2] * blue +
        values[row + 3] * alpha +
        values[row + 4];
      pixels[at + channel] = clamp(value, 0, 1) * (channel < 3 ? pixels[at + 3] : 1);
    }
  }
}

type Combiner = (above: number, aboveAlpha: number, below: number, belowAlpha: number, isAlpha: boolean) => number;

function combinerOf(effect: Extract<FilterEffect, { kind: 'blend' | 'composite' }>): Combiner {
  if (effect.kind === 'blend')
    return (above, aboveAlpha, below, belowAlpha, isAlpha) =>
      blend(isAlpha ? 'normal' : effect.mode, below, belowAlpha, above, aboveAlpha);
  const [k1, k2, k3, k4] = effect.factors;
  const combiners: Record<typeof effect.operator, Combiner> = {
    in: (above, _aboveAlpha, _below, belowAlpha) => above * belowAlpha,
    out: (above, _aboveAlpha, _below, belowAlpha) => above * (1 - belowAlpha),
    atop: (above, aboveAlpha, below, belowAlpha) => above * belowAlpha + below * (1 - aboveAlpha),
    xor: (above, aboveAlpha, below, belowAlpha) => above * (1 - belowAlpha) + below * (1 - aboveAlpha),
    arithmetic: (above, _aboveAlpha, below) => k1 * above * below + k2 * above + k3 * below + k4,
  };
  return combiners[effect.operator];
}

function combine(above: Float32Array, below: Float32Array, combiner: Combiner): void {
  for (let at = 0; at < above.length; at += 4) {
    const aboveAlpha = above[at + 3];
    const belowAlpha = below[at + 3];
    const alpha = clamp(combiner(aboveAlpha, aboveAlpha, belowAlpha, belowAlpha, true), 0, 1);
    for (let i = at; i < at + 3; i++)
      above[i] = alpha > 0 ? clamp(combiner(above[i], aboveAlpha, below[i], belowAlpha, false), 0, alpha) : 0;
    above[at + 3] = alpha;
  }
}

function flood({ width, height }: Size, color: number, opacity: number): Float32Array {
  const pixels = new Float32Array(4 * width * height);
  const pixel = [color >> 16, (color >> 8) & 255, color & 255, 255].map((channel) => (channel / 255) * opacity);
  if (opacity > 0) for (let i = 0; i < pixels.length; i++) pixels[i] = pixel[i & 3];
  return pixels;
}

/** An effect's distances, in pixels along each axis. */
function distancesOf(effect: FilterEffect, matrix: Matrix): Vector {
  if (!('by' in effect)) return [0, 0];
  const [x, y] = effect.by;
  const [a, b, c, d] = matrix;
  if (effect.kind === 'offset') return [a * x + c * y, b * x + d * y];
  return [Math.hypot(a * x, c * y), Math.hypot(b * x, d * y)];
}

/** How many pixels away something may lie, and still show in a filter's result. */
export function reachOf(steps: readonly FilterStep[], matrix: Matrix): number {
  const reaches = [0];
  for (const { effect, inputs } of steps) {
    const own = Math.max(...distancesOf(effect, matrix).map(Math.abs)) * (effect.kind === 'blur' ? 3 : 1);
    reaches.push((own > 0 ? Math.ceil(own) + 2 : 0) + Math.max(0, ...inputs.map((input) => reaches[input])));
  }
  return reaches[steps.length];
}

function runStep(
  { effect, inputs, linear }: FilterStep,
  results: readonly Result[],
  size: Size,
  matrix: Matrix,
  setting: Setting,
): Result {
  if (effect.kind === 'flood') {
    const color = effect.color === 'current' ? setting.currentColor : effect.color;
    return { pixels: flood(size, color, effect.opacity), linear: false };
  }
  const [first, second] = inputs.map((input) => results[input]);
  const pixels = copyOf(first, linear);
  if (effect.kind === 'matrix') applyMatrix(pixels, effect.values);
  else if (effect.kind === 'blend' || effect.kind === 'composite')
    combine(pixels, second.linear === linear ? second.pixels : copyOf(second, linear), combinerOf(effect));
  else
    for (const [axis, distance] of distancesOf(effect, matrix).entries()) {
      if (effect.kind === 'blur') blur(pixels, size, axis, distance);
      else if (effect.kind === 'offset') shift(pixels, size, axis, distance);
      else {
        setting.budget.spend(pixels.length * distance);
        morph(pixels, size, axis, distance, effect.kind === 'dilate' ? Math.max : Math.min);
      }
    }
  return { pixels, linear };
}

/** Replaces a surface's picture with what a filter makes of it. `matrix` takes the filter's lengths to pixels. */
export function runFilter(surface: Surface, steps: readonly FilterStep[], matrix: Matrix, setting: Setting): void {
  const { budget } = setting;
  const { area } = surface;
  budget.spend(STEP_WORK * steps.length * areaOf(area));
  const lastUses = Array.from({ length: steps.length + 1 }, (_, result) =>
    steps.findLastIndex(({ inputs }) => inputs.includes(result)),
  );
  const mostAtOnce = Math.max(
    ...steps.map((_, at) => lastUses.filter((last, result) => result <= at && last >= at).length),
  );
  budget.holding((mostAtOnce + 1) * SURFACES_A_RESULT * areaOf(area), () => {
    const results: Result[] = [{ pixels: surface.toShares(), linear: false }];
    for (const [at, step] of steps.entries()) {
      results.push(runStep(step, results, area, matrix, setting));
      for (let done = 0; done <= at; done++) if (lastUses[done] <= at) delete results[done];
    }
    surface.setShares(copyOf(results[steps.length], false));
  });
}
