import { FINITE, type ValueRule } from '@blitkit/core';
import { configError } from '../check-options.ts';
import type { BaseTag } from '../tags/base-tag.ts';
import { tidy, tidySum } from '../tags/units.ts';

/** The tag's value is the other side's × `scale` + `offset`. */
export interface Scaling {
  readonly scale?: number;
  readonly offset?: number;
}

export const SCALING_RULES: Readonly<Record<keyof Scaling, ValueRule>> = {
  scale: { expected: 'a number other than 0', accepts: (value) => FINITE.accepts(value) && value !== 0 },
  offset: FINITE,
};

export function checkScaling(tag: BaseTag, { scale, offset }: Scaling): void {
  if (tag.type !== 'number' && (scale ?? offset) !== undefined)
    throw configError(tag.subject, `scale and offset are for numbers, and this is a ${tag.type}`);
}

export function scaleUp(raw: number, { scale = 1, offset = 0 }: Scaling): number {
  if (scale === 1 && offset === 0) return raw;
  // Dividing by ten is exact where multiplying by a tenth is not, and is quicker than tidying.
  if (offset === 0 && Number.isInteger(raw) && Number.isInteger(1 / scale)) return raw / (1 / scale);
  return tidySum(raw * scale, offset);
}

export function scaleDown(value: number, { scale = 1, offset = 0 }: Scaling): number {
  return scale === 1 && offset === 0 ? value : tidy(tidySum(value, -offset) / scale);
}
