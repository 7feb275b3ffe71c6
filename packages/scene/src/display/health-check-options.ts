import { BlitkitError } from '@blitkit/core';
import type { DisplayOptions, HealthCheckOptions } from './types.ts';

/** The periodic check with its defaults filled in, or nothing if it is off. */
export function resolveHealthCheck(option: DisplayOptions['healthCheck']): Required<HealthCheckOptions> | undefined {
  if (!option) return undefined;
  const { interval = 1000, pictureBytes = 1024 } = option === true ? {} : option;
  if (!(Number.isFinite(interval) && interval > 0))
    throw new BlitkitError(`healthCheck.interval must be a positive number of milliseconds, not ${interval}`);
  if (!(Number.isInteger(pictureBytes) && pictureBytes >= 0))
    throw new BlitkitError(`healthCheck.pictureBytes must be a whole number from 0, not ${pictureBytes}`);
  return { interval, pictureBytes };
}
