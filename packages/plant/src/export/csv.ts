import type { TagValue } from '../tags/tag.ts';

export type Cell = TagValue | Date | undefined;
/** With `;`, numbers have a decimal comma. */
export type Separator = ',' | ';';

/** Without it, Excel does not read UTF-8. */
export const BYTE_ORDER_MARK = '\ufeff';

/** What a spreadsheet takes for text: it begins with a letter or a unit's sign, and is no truth value or date. */
const PLAIN = /^(?!(true|false)\s*$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d)([\p{L}°]|%?$)/iu;
/** A spreadsheet that expects the other separator would begin a cell here. */
const FORMULA_INSIDE: Readonly<Record<Separator, RegExp>> = {
  ',': /[;\t\r\n](?=[\s"]*[=+\-@])/g,
  ';': /[,\t\r\n](?=[\s"]*[=+\-@])/g,
};

function cellText(cell: Cell, separator: Separator): string {
  if (cell instanceof Date) return cell.toISOString();
  if (typeof cell === 'number') return separator === ';' ? String(cell).replace('.', ',') : String(cell);
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = (PLAIN.test(cell) ? cell : `'${cell}`).replace(FORMULA_INSIDE[separator], "$&'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Text that a spreadsheet would take for a formula, a number or a date gets an apostrophe in front. */
export function csvLine(cells: readonly Cell[], separator: Separator): string {
  return `${cells.map((cell) => cellText(cell, separator)).join(separator)}\r\n`;
}
