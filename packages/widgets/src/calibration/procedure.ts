import { type Point, type Rotation, rotateSize, type Size, uprightToPanel } from '@blitkit/core';
import type { Calibration, DeviceInput } from '@blitkit/driver';
import { type CalibrationSample, fitCalibration } from '@blitkit/driver/chip';
import { fillIn, type Words } from '../locale/words.ts';
import type { CalibrationScreenProps } from './calibration-screen.tsx';

/** As shares of the screen. The middle comes last, and checks the corners. */
const TARGETS: readonly Point[] = [
  { x: 0.1, y: 0.1 },
  { x: 0.9, y: 0.1 },
  { x: 0.9, y: 0.9 },
  { x: 0.1, y: 0.9 },
  { x: 0.5, y: 0.5 },
];
// No hand reaches the next cross this soon, but a resistive screen bounces.
const BOUNCE_MS = 150;
const MOST_READINGS = 500;

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

/** Collects a touch for each target, and starts again if they do not agree. */
export class CalibrationProcedure {
  /** Set once all the touches are in. */
  result: Calibration | undefined;
  readonly #panel: Size;
  readonly #upright: Size;
  readonly #rotation: Rotation;
  #samples: CalibrationSample[] = [];
  #readings: Point[] | undefined;
  #liftedAt = Number.NEGATIVE_INFINITY;
  #again = false;

  constructor(panel: Size, rotation: Rotation) {
    this.#panel = panel;
    this.#upright = rotateSize(panel, rotation);
    this.#rotation = rotation;
  }

  screen(words: Required<Words>): CalibrationScreenProps {
    const count = fillIn(words.stepOfSteps, { step: this.#samples.length + 1, steps: TARGETS.length });
    return {
      title: words.touchCross,
      detail: this.#again ? fillIn(words.crossMissed, { count }) : count,
      target: this.#target,
      touched: this.#readings !== undefined,
    };
  }

  /** Takes input whose touches are in the device's own units. */
  take(event: DeviceInput, now: number): void {
    if (event.type === 'lost') this.#readings = undefined;
    if (event.type !== 'pointer' || this.result) return;
    if (event.phase === 'down') this.#readings = now - this.#liftedAt < BOUNCE_MS ? undefined : [];
    if (event.phase === 'down' || event.phase === 'move') {
      if (this.#readings && this.#readings.length < MOST_READINGS) this.#readings.push(event);
      return;
    }
    if (event.phase === 'up' && this.#readings) this.#accept(this.#readings);
    this.#readings = undefined;
    this.#liftedAt = now;
  }

  get #target(): Point {
    const { x, y } = TARGETS[this.#samples.length];
    return { x: Math.round(x * this.#upright.width), y: Math.round(y * this.#upright.height) };
  }

  #accept(readings: readonly Point[]): void {
    // The first and last readings of a touch are often wild.
    const touched = { x: median(readings.map(({ x }) => x)), y: median(readings.map(({ y }) => y)) };
    this.#samples.push({ target: uprightToPanel(this.#target, this.#upright, this.#rotation), touched });
    if (this.#samples.length < TARGETS.length) return;
    try {
      this.result = fitCalibration(this.#samples, this.#panel);
    } catch {
      this.#again = true;
    }
    this.#samples = [];
  }
}
