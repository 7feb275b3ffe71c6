import type { Locale } from './locale.tsx';

type NumberWriter = Pick<Locale, 'formatNumber'>;

/** From here up a double no longer holds every whole number, so its last digits would mean nothing. */
export const EXPONENT_FROM = 1e16;
/** What stands for a value that is not known. */
export const MISSING = '---';

/** A number as `3.4e38`, with up to `decimals` places before the exponent. */
export function formatExponent(locale: NumberWriter, value: number, decimals: number): string {
  const [digits, exponent] = value.toExponential(decimals).split('e');
  const places = digits.replace(/\.?0+$/, '').split('.')[1]?.length ?? 0;
  return value === 0 ? '0' : `${locale.formatNumber(Number(digits), places)}e${Number(exponent)}`;
}

/** As `formatNumber`, but of a bounded length whatever its size. */
export function formatBounded(locale: NumberWriter, value: number | undefined, decimals?: number): string {
  if (value === undefined || !Number.isFinite(value)) return MISSING;
  return Math.abs(value) >= EXPONENT_FROM ? formatExponent(locale, value, 3) : locale.formatNumber(value, decimals);
}

/** A measured value, of a bounded length whatever its size. Without `decimals` it has up to two. */
export function formatReading(locale: NumberWriter, value: number | undefined, decimals: number | undefined): string {
  return formatBounded(locale, value && decimals === undefined ? Number(value.toFixed(2)) : value, decimals);
}

/** A value's text, and then ever shorter ones with an exponent if it is large. No digit is ever simply dropped. */
export function shorterForms(locale: NumberWriter, value: number | undefined, text: string): string[] {
  if (value === undefined || Math.abs(value) < 1e5) return [text];
  const forms = [3, 2, 1, 0].map((decimals) => formatExponent(locale, value, decimals));
  return [text, ...forms.filter((form) => form.length < text.length)];
}
