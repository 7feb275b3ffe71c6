import type { ReactNode } from 'react';

const GROUPED = new Intl.NumberFormat('en');

export function grouped(amount: number): string {
  return GROUPED.format(amount);
}

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** A time in the unit that suits it. */
export function duration(milliseconds: number): string {
  if (milliseconds < 1) return `${Math.round(milliseconds * 1000)} µs`;
  return `${milliseconds < 100 ? milliseconds.toFixed(1) : grouped(Math.round(milliseconds))} ms`;
}

/** Text with a swatch before each `#rrggbb` in it. */
export function WithSwatches({ text }: { readonly text: string }): ReactNode {
  return text.split(/(#[\da-f]{6})\b/i).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <span key={index}>
        <i className="swatch" style={{ backgroundColor: part }} />
        {part}
      </span>
    ),
  );
}
