import { requireProp, type ValueRule, WHOLE } from '@blitkit/core';

/** How a language writes numbers. Digits are always 0 to 9. */
export interface NumberFormats {
  /** `.` or `,`. */
  readonly decimalSign: string;
  /** With exactly `decimals` places, or else up to six. Thousands are grouped only on request. */
  formatNumber(value: number, decimals?: number, grouped?: boolean): string;
  /** Reads an ungrouped number. `undefined` if the text is not one. */
  parseNumber(text: string): number | undefined;
}

export const DECIMALS: ValueRule = {
  expected: 'a whole number from 0 to 20',
  accepts: (n) => WHOLE.accepts(n) && Number(n) <= 20,
};

/** Tags that are answered without `Intl`, whose first use takes 20 ms. */
export const PLAIN_ENGLISH: readonly string[] = ['en', 'en-US', 'en-GB'];

const MOST_DECIMALS = 6;
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** What `Intl` would write, with a point, or nothing where the two might round differently. */
function formatQuickly(value: number, decimals: number | undefined): string | undefined {
  const scaled = Math.abs(value) * POWERS_OF_TEN[decimals ?? MOST_DECIMALS];
  // Intl rounds the shortest decimal form, and toFixed the binary value: they part at 1.005.
  if (typeof value !== 'number' || !(scaled < 1e12) || Math.abs((scaled % 1) - 0.5) < 1e-3) return undefined;
  const fixed = (scaled < 0.5 ? 0 : value).toFixed(decimals ?? MOST_DECIMALS);
  return decimals === undefined ? String(Number(fixed)) : fixed;
}

export function numberFormats(tag: string): NumberFormats {
  const formats = new Map<string, Intl.NumberFormat>();
  const formatWithIntl = (value: number, decimals?: number, grouped = false): string => {
    const key = `${decimals} ${grouped}`;
    let format = formats.get(key);
    if (!format) {
      requireProp('decimals', decimals ?? 0, DECIMALS);
      format = new Intl.NumberFormat(tag, {
        minimumFractionDigits: decimals ?? 0,
        maximumFractionDigits: decimals ?? MOST_DECIMALS,
        useGrouping: grouped,
        numberingSystem: 'latn',
        signDisplay: 'negative',
      });
      formats.set(key, format);
    }
    // Bitmap fonts have none of the typographer's minus, spaces and direction marks.
    return format
      .format(value)
      .replace('−', '-')
      .replace('’', "'")
      .replace(/\s/g, ' ')
      .replace(/\p{Cf}/gu, '');
  };
  const decimalSign = PLAIN_ENGLISH.includes(tag) ? '.' : formatWithIntl(0.5).slice(1, -1);
  return {
    decimalSign,
    formatNumber(value: number, decimals?: number, grouped = false): string {
      const isOrdinary =
        (decimals === undefined || typeof decimals === 'number') && !(grouped && Math.abs(value) > 999);
      const quick = isOrdinary ? formatQuickly(value, decimals) : undefined;
      if (quick === undefined) return formatWithIntl(value, decimals, grouped);
      return decimalSign === '.' ? quick : quick.replace('.', decimalSign);
    },
    parseNumber(text: string): number | undefined {
      // In German `1.000` is a thousand, so the other sign is refused rather than guessed at.
      if (decimalSign !== '.' && text.includes('.')) return undefined;
      const plain = text.trim().replace(decimalSign, '.');
      return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) + 0 : undefined;
    },
  };
}
