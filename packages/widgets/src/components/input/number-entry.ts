import { formatBounded } from '../../locale/format-reading.ts';
import type { ResolvedLocale } from '../../locale/locale.tsx';
import { fillIn } from '../../locale/words.ts';
import { cleanNumber, withUnit } from './range.ts';

/** The most that `formatNumber` writes unless it is told. */
const USUAL_DECIMALS = 6;

/** What a typed number must keep to. */
export interface NumberRules {
  readonly min: number;
  readonly max: number;
  readonly decimals: number;
  readonly unit: string | undefined;
  readonly validate: ((value: number) => string | undefined) | undefined;
}

/** The furthest numbers that can be typed within the limits. These are the limits that the operator is told. */
function typeableLimits({ min, max, decimals }: NumberRules): [min: number, max: number] {
  const inward = (given: number, direction: number): number => {
    const limit = cleanNumber(given);
    const nearest = Number(limit.toFixed(decimals));
    return (nearest - limit) * direction < 0
      ? Number((nearest + direction / 10 ** decimals).toFixed(decimals))
      : nearest;
  };
  return [inward(min, 1), inward(max, -1)];
}

/** With no more places than it needs, and no fewer: a rounded limit might be refused. */
function limitText(limit: number, { decimals }: NumberRules, locale: ResolvedLocale): string {
  return formatBounded(locale, limit, Number(limit.toFixed(USUAL_DECIMALS)) === limit ? undefined : decimals);
}

export function rangeHint(rules: NumberRules, locale: ResolvedLocale): string | undefined {
  const [min, max] = typeableLimits(rules);
  if (!Number.isFinite(min) || !Number.isFinite(max)) return undefined;
  return fillIn(locale.words.range, { min: limitText(min, rules, locale), max: limitText(max, rules, locale) });
}

/** The number that a text means, or the reason to refuse it. */
export function readEntry(text: string, rules: NumberRules, locale: ResolvedLocale): number | { refusal: string } {
  const { words, formatNumber, decimalSign } = locale;
  // A keyboard's other sign is taken for the decimal sign, except where it could be grouping thousands.
  const other = decimalSign === '.' ? ',' : '.';
  const mayGroup = /^-?[1-9]\d{0,2}[.,]\d{3}($|[.,])/.test(text) && formatNumber(1e6, 0, true).includes(other);
  if (mayGroup && text.includes(other)) return { refusal: fillIn(words.noGrouping, { sign: other }) };
  const number = locale.parseNumber(text.replace(other, decimalSign));
  if (number === undefined) return { refusal: words.notANumber };
  const refusal = refusalOf(number, rules, locale);
  return refusal ? { refusal } : number;
}

function refusalOf(number: number, rules: NumberRules, locale: ResolvedLocale): string | undefined {
  const { words } = locale;
  const { decimals, unit, validate } = rules;
  const [min, max] = typeableLimits(rules);
  if (number < min) return fillIn(words.tooLow, { min: withUnit(limitText(min, rules, locale), unit) });
  if (number > max) return fillIn(words.tooHigh, { max: withUnit(limitText(max, rules, locale), unit) });
  if (Number(number.toFixed(decimals)) === number) return validate?.(number);
  return decimals === 0 ? words.notWhole : fillIn(words.tooManyDecimals, { decimals });
}
