import { clamp, FINITE, POSITIVE } from '@blitkit/core';
import { checkOptions, configError, NAME } from '../check-options.ts';

/** A unit that is not built in: shown = stored × `scale` + `offset`. */
export interface CustomUnit {
  readonly unit: string;
  readonly scale: number;
  readonly offset?: number;
}

/** The unit to show in place of each stored one, such as `{ '°C': '°F', bar: 'psi' }`. */
export type DisplayUnits = Readonly<Record<string, string | CustomUnit | undefined>>;

/** Between a tag's stored unit and the one that is shown. */
export interface Conversion {
  readonly unit: string | undefined;
  /** Shown units to a stored one. */
  readonly scale: number;
  toDisplay(value: number): number;
  fromDisplay(value: number): number;
}

const GALLON = 3.785411784;
const POUND = 0.45359237;
/** For each quantity, the size of its units. */
const QUANTITIES: readonly Readonly<Record<string, number>>[] = [
  { '°C': 1, K: 1, '°F': 5 / 9 },
  { Pa: 1, hPa: 100, mbar: 100, kPa: 1e3, bar: 1e5, MPa: 1e6, psi: (POUND * 9.80665) / 0.0254 ** 2 },
  { mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 },
  { l: 1, 'm³': 1000, gal: GALLON },
  { 'l/s': 60, 'l/min': 1, 'l/h': 1 / 60, 'm³/h': 1000 / 60, gpm: GALLON },
  { g: 0.001, kg: 1, t: 1000, lb: POUND },
];
/** What each reads at 0 °C. */
const ZEROS: Readonly<Record<string, number>> = { '°F': 32, K: 273.15 };
const RATE = /^(°[CF])(\/.+)$/;

/** Removes the noise of binary arithmetic: 0.30000000000000004 becomes 0.3. */
export const tidy = (value: number): number => Number(value.toPrecision(13));

/** The same for a sum, whose noise is that of its larger part. */
export function tidySum(a: number, b: number): number {
  if (b === 0) return tidy(a);
  const decimals = 12 - Math.floor(Math.log10(Math.max(Math.abs(a), Math.abs(b))));
  return Number((a + b).toFixed(clamp(decimals, 0, 100))) + 0;
}

const same = (value: number): number => value;

function builtIn(subject: string, from: string, unit: string): Required<CustomUnit> {
  const sizes = QUANTITIES.find((each) => Object.hasOwn(each, from) && Object.hasOwn(each, unit));
  if (!sizes) throw configError(subject, `${from} cannot be shown as ${unit}; give { unit, scale } for it`);
  const scale = sizes[from] / sizes[unit];
  return { unit, scale, offset: (ZEROS[unit] ?? 0) - (ZEROS[from] ?? 0) * scale };
}

export function convert(
  subject: string,
  from: string | undefined,
  difference: boolean,
  units: DisplayUnits,
): Conversion {
  const chosen = from !== undefined && Object.hasOwn(units, from) ? units[from] : undefined;
  const rate = chosen === undefined && RATE.exec(from ?? '');
  if (rate) {
    const degrees = convert(subject, rate[1], true, units);
    return { ...degrees, unit: degrees.unit + rate[2] };
  }
  if (from === undefined || chosen === undefined || chosen === from)
    return { unit: from, scale: 1, toDisplay: same, fromDisplay: same };
  if (typeof chosen !== 'string')
    checkOptions(`the unit for ${from}`, chosen, { unit: NAME, scale: POSITIVE, offset: FINITE }, ['unit', 'scale']);
  const { unit, scale, offset = 0 } = typeof chosen === 'string' ? builtIn(subject, from, chosen) : chosen;
  const shift = difference ? 0 : offset;
  return {
    unit,
    scale,
    toDisplay: (value) => tidySum(value * scale, shift),
    fromDisplay: (value) => tidy(tidySum(value, -shift) / scale),
  };
}
