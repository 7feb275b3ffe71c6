import { clamp } from '@blitkit/core';
import type { PipEffect, PipLayer } from './scene.ts';

const PANEL_FRAME_MS = 1000 / 60;
const MOST_FRAMES = 64;
const FADE_STEPS: readonly number[] = [1, 2, 4, 8];

/** The pace of an effect, as the chip's registers take it. */
export interface EffectTiming {
  /** Panel frames to each blink or fade step. */
  readonly effectFrames: number;
  /** 64ths of opacity to each fade step. */
  readonly fadeStep: number;
}

/** An opacity in the chip's 64ths. */
export function alphaOf(opacity = 1): number {
  return Math.round(opacity * 64);
}

export function isFade(effect: PipEffect): boolean {
  return effect === 'fadeIn' || effect === 'fadeOut' || effect === 'pulse';
}

const wholeFrames = (frames: number): number => clamp(Math.round(frames), 1, MOST_FRAMES);

/** The chip needs a step that divides the alpha. */
const stepsFor = (alpha: number): number[] => FADE_STEPS.filter((step) => alpha % step === 0);

/** The timing that comes nearest to fading from nothing to `alpha` in so many frames. */
function fadeLasting(frames: number, alpha: number): EffectTiming {
  const error = ({ effectFrames, fadeStep }: EffectTiming): number =>
    Math.abs((effectFrames * alpha) / fadeStep - frames);
  return stepsFor(alpha)
    .map((fadeStep) => ({ fadeStep, effectFrames: wholeFrames((frames * fadeStep) / Math.max(1, alpha)) }))
    .reduce((best, next) => (error(next) < error(best) ? next : best));
}

/** The register settings for a layer's effect. */
export function effectTiming(pip: PipLayer): EffectTiming {
  const { effect = 'normal', effectPeriod, effectFrames, fadeStep = 4 } = pip;
  if (effect === 'normal') return { effectFrames: effectFrames ?? 1, fadeStep };
  const period = effectFrames === undefined && pip.fadeStep === undefined ? effectPeriod : undefined;
  const frames = period === undefined ? undefined : period / PANEL_FRAME_MS;
  if (!isFade(effect))
    return { effectFrames: frames === undefined ? (effectFrames ?? 30) : wholeFrames(frames / 2), fadeStep };
  const alpha = alphaOf(pip.opacity);
  if (frames !== undefined) return fadeLasting(effect === 'pulse' ? frames / 2 : frames, alpha);
  const step = Math.min(fadeStep, Math.max(...stepsFor(alpha)));
  return { effectFrames: wholeFrames(((effectFrames ?? 1) * step) / fadeStep), fadeStep: step };
}

/** How many milliseconds the chip takes over a fade whose `effectPeriod` is `period`. It can keep only certain paces. */
export function fadeDuration(period: number, opacity = 1): number {
  const alpha = alphaOf(opacity);
  const { effectFrames, fadeStep } = fadeLasting(period / PANEL_FRAME_MS, alpha);
  return Math.ceil(((effectFrames * alpha) / fadeStep) * PANEL_FRAME_MS);
}
