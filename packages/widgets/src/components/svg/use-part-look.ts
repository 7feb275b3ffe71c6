import { BlitkitError, BOOLEAN, checkProp, clamp, FINITE, oneOf, type ValueRule, wholeBetween } from '@blitkit/core';
import type { Quality, TagValue } from '@blitkit/plant';
import type { PartLook } from '@blitkit/scene';
import { useObservedWhileShown } from '../../tags/plant-context.ts';
import { liveTagOf } from '../../tags/use-tag.ts';
import type { ColorProp } from '../../theme/theme.ts';
import { resolveColor, useTheme } from '../../theme/theme-context.tsx';
import type { PartSetting, SvgPartProps } from './part-props.ts';
import { useSteps } from './use-steps.ts';

const FLOW_STEP_PIXELS = 4;
const FLOW_STEPS = 4;
const USUAL_FLOW = 32;

const TONE: ValueRule = oneOf(['default', 'primary', 'info', 'ok', 'warning', 'danger']);
const SIDE: ValueRule = oneOf(['bottom', 'top', 'left', 'right']);
const SPIN_STEPS: ValueRule = wholeBetween(3, 120);
const NUMBER: ValueRule = { expected: 'a number', accepts: (value) => typeof value === 'number' };
const AMOUNT: ValueRule = {
  expected: 'a number, true or false',
  accepts: (value) => value === null || typeof value === 'number' || typeof value === 'boolean',
};
const PIVOT: ValueRule = {
  expected: "an element's id, or a point as [x, y]",
  accepts: (value) =>
    typeof value === 'string' || (Array.isArray(value) && value.length === 2 && value.every(Number.isFinite)),
};

/** What a part shows now. */
export interface PartState {
  readonly look: PartLook;
  readonly quality: Quality;
  readonly value: TagValue | undefined;
}

/** Works out a part's look from its props and its tag. Only a value that is good makes anything move. */
export function usePartLook<Value extends TagValue>(props: SvgPartProps<Value>): PartState {
  const { tag, spinSteps = 12, levelFrom = 'bottom', min = tag?.min ?? 0, max = tag?.max ?? 100, pivot } = props;
  checkProp('spinSteps', spinSteps, SPIN_STEPS);
  checkProp('levelFrom', levelFrom, SIDE);
  checkProp('pivot', pivot, PIVOT);
  checkProp('min', min, FINITE);
  checkProp('max', max, FINITE);
  const theme = useTheme();
  const live = useObservedWhileShown(liveTagOf(props));
  const given = (live ? live.value : props.value) ?? undefined;
  const value = typeof given === 'number' && !Number.isFinite(given) ? undefined : (given as Value | undefined);
  const hasValue = live !== undefined || 'value' in props;
  const read = <Setting>(
    name: string,
    setting: PartSetting<Value, Setting> | undefined,
    rule?: ValueRule,
  ): Setting | undefined => {
    if (typeof setting === 'function' && !hasValue)
      throw new BlitkitError(`${name} is a function, which needs a tag or a value`);
    const result =
      typeof setting !== 'function'
        ? setting
        : value === undefined
          ? undefined
          : (setting as (value: Value) => Setting)(value);
    if (rule) checkProp(name, result, rule);
    return result;
  };
  const rateOf = (name: 'spin' | 'flow', usual: number): number => {
    const rate = read(name, props[name], AMOUNT);
    if (rate !== true) return rate === false || rate === undefined ? 0 : (rate ?? Number.NaN);
    if (props[name] !== true || !hasValue) return usual;
    checkProp(`with a bare ${name}, the value`, value, AMOUNT);
    return usual * Math.sign(Number(value));
  };
  const paint = (name: string, color: ColorProp | undefined): string | undefined =>
    color === undefined ? undefined : resolveColor(theme, color, name);

  const [spin, flow] = [rateOf('spin', 1), rateOf('flow', USUAL_FLOW)];
  if (props.level === true && !hasValue)
    throw new BlitkitError('a bare level needs a tag or a value; or give it a share from 0 to 1');
  const level = read('level', props.level, AMOUNT);
  const share =
    level === true
      ? (Number(value) - min) / (max - min)
      : level === false
        ? undefined
        : level === null
          ? Number.NaN
          : level;
  const rotation = read('rotation', props.rotation, NUMBER) ?? 0;
  const faded = read('opacity', props.opacity, NUMBER);
  const isKnown =
    (value !== undefined || !hasValue) && [spin, flow, share ?? 0, rotation, faded ?? 1].every(Number.isFinite);
  const quality = isKnown ? (live?.quality ?? 'good') : 'bad';
  const spinStep = useSteps(quality === 'good' ? spin * spinSteps : 0, spinSteps);
  const flowStep = useSteps(quality === 'good' ? flow / FLOW_STEP_PIXELS : 0, FLOW_STEPS);

  const tone = read('tone', props.tone, TONE);
  const color = paint(
    'color',
    read('color', props.color) ?? (tone === 'default' ? undefined : tone === 'primary' ? 'accent' : tone),
  );
  const background = paint('background', props.background);
  const flowColor = resolveColor(theme, props.flowColor ?? 'accent', 'flowColor');
  const hidden = read('hidden', props.hidden, BOOLEAN);
  const opacity = props.placeholder ? 0 : faded === undefined || Number.isNaN(faded) ? undefined : clamp(faded, 0, 1);
  const stroke = paint('stroke', read('stroke', props.stroke));
  // Only a good value hides anything: a warning sign that is not there would say that all is well.
  if (!isKnown || (quality === 'stale' && hidden && typeof props.hidden === 'function'))
    return {
      quality,
      value,
      look: { color: theme.colors.textDisabled, hidden: typeof props.hidden === 'function' ? false : hidden, opacity },
    };
  const look: PartLook = {
    color,
    stroke,
    hidden,
    opacity,
    rotation: rotation + (props.spin === undefined ? 0 : (spinStep * 360) / spinSteps) || undefined,
    pivot,
    level:
      share === undefined
        ? undefined
        : { share: clamp(share, 0, 1), from: levelFrom, color: theme.colors.accent, background },
    flow: flow === 0 ? undefined : { color: flowColor, offset: flowStep * FLOW_STEP_PIXELS },
  };
  return { quality, value: value ?? share, look };
}
