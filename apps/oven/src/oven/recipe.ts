import type { TagValues } from 'blitkit/plant';
import type { tags } from './tags.ts';

/** Go to `target` °C in `ramp` minutes, and stay there for `hold`. With no time in either, it is not used. */
export interface Step {
  readonly target: number;
  readonly ramp: number;
  readonly hold: number;
}

export interface Recipe {
  readonly name: string;
  /** Always four, as in the controller. */
  readonly steps: readonly Step[];
}

const NUMBERS = [1, 2, 3, 4] as const;
type RecipeValues = Pick<TagValues<typeof tags>, 'recipeName' | `${keyof Step}${(typeof NUMBERS)[number]}`>;

export const ROOM_TEMPERATURE = 25;
export const LONGEST_NAME = 16;
/** In °C a minute. */
const FASTEST_HEATING = 20;
const UNUSED: Step = { target: 30, ramp: 0, hold: 0 };

const isUsed = ({ ramp, hold }: Step): boolean => ramp + hold > 0;

export const durationOf = ({ steps }: Recipe): number => steps.reduce((sum, { ramp, hold }) => sum + ramp + hold, 0);

/** Each step is its target, ramp and hold. */
export function createRecipe(name: string, ...given: (readonly [number, number, number])[]): Recipe {
  const steps = given.map(([target, ramp, hold]) => ({ target, ramp, hold }));
  return { name, steps: NUMBERS.map((_, index) => steps[index] ?? UNUSED) };
}

/** The setpoint against minutes. */
export function profileOf({ steps }: Recipe): [number, number][] {
  const points: [number, number][] = [[0, ROOM_TEMPERATURE]];
  let time = 0;
  for (const { target, ramp, hold } of steps.filter(isUsed)) {
    points.push([time + ramp, target], [time + ramp + hold, target]);
    time += ramp + hold;
  }
  return points;
}

/** The number of the first step that the heaters cannot follow. */
export function tooSteep({ steps }: Recipe): number | undefined {
  let from = ROOM_TEMPERATURE;
  for (const [index, step] of steps.entries()) {
    if (!isUsed(step)) continue;
    if (step.target - from > FASTEST_HEATING * step.ramp) return index + 1;
    from = step.target;
  }
  return undefined;
}

/** As the controller's tags hold it. */
export function toValues({ name, steps }: Recipe): RecipeValues {
  const fields = steps.flatMap(({ target, ramp, hold }, index) => [
    // The controller works in tenths, and an entry in °F has more.
    [`target${index + 1}`, Math.round(target * 10) / 10],
    [`ramp${index + 1}`, ramp],
    [`hold${index + 1}`, hold],
  ]);
  return { recipeName: name, ...Object.fromEntries(fields) };
}

export function fromValues(values: RecipeValues): Recipe {
  const steps = NUMBERS.map((n) => ({
    target: values[`target${n}`],
    ramp: values[`ramp${n}`],
    hold: values[`hold${n}`],
  }));
  return { name: values.recipeName, steps };
}

export const isSame = (first: Recipe, second: Recipe): boolean =>
  JSON.stringify(toValues(first)) === JSON.stringify(toValues(second));

export const FACTORY_RECIPES: readonly Recipe[] = [
  createRecipe('Polyester 180', [120, 5, 2], [180, 4, 12], [60, 9, 0]),
  createRecipe('Epoxy 160', [160, 9, 20], [60, 8, 0]),
  createRecipe('Prepreg 120', [80, 20, 30], [120, 15, 60], [50, 25, 0]),
];
