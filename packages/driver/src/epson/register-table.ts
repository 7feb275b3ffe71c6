import { BlitkitError, messageOf, splitLines } from '@blitkit/core';
import { panelWithRegisters } from '../chip/custom-panels.ts';
import { PANELS, type Panel } from '../chip/panels.ts';
import { PLL, REG, registerName } from '../chip/registers.ts';

/** A register write, with the place to name in an error. */
interface Row {
  readonly index: number;
  /** NaN where it is no plain number. */
  readonly value: number;
  readonly place: string;
}

const MAX_CHARACTERS = 2 ** 20;
const REQUIRED: readonly number[] = Object.keys(PANELS['480x272'].registers).map(Number);
const OPTIONAL: readonly number[] = [REG.DISPLAY, REG.TE_LINE, REG.GPIO_DIRECTION, REG.GPIO_STATE, REG.GPIO_PULL_DOWN];
const COMMENT = /\/\*[\s\S]*?(?:\*\/|$)|\/\/[^\n]*/g;
const ROW = /\{[\s\\]*(\w+)[\s\\]*,([^{}]*)\}/g;

function cNumber(text: string): number {
  const digits = /^(0x[0-9a-f]+|\d+)[ul]*$/i.exec(text.replaceAll('\\', '').trim())?.[1];
  return digits && /^0\d/.test(digits) ? Number(`0o${digits}`) : Number(digits);
}

/** The rows `{ REG24_HDISP, 0x003C }` or `{ 0x24, 0x003C }`. Delays and end marks get an index of NaN. */
function headerRows(header: string, source: string): Row[] {
  if (header.length > MAX_CHARACTERS) throw new BlitkitError(`${source}: it is larger than the limit of 1 MB`);
  const code = splitLines(header)
    .join('\n')
    .replace(COMMENT, (comment) => comment.replace(/[^\n]/g, ''));
  let [line, counted] = [1, 0];
  return Array.from(code.matchAll(ROW), ({ 1: name, 2: value, index: offset }) => {
    for (; counted < offset; counted++) if (code[counted] === '\n') line++;
    const named = /^REG([0-9A-F]{2})_/i.exec(name)?.[1];
    return { index: cNumber(named ? `0x${named}` : name), value: cNumber(value), place: `${source}:${line}` };
  });
}

function collect(rows: readonly Row[]): Record<number, number> {
  const registers: Record<number, number> = {};
  for (const { index, value, place } of rows) {
    if (index === REG.PLL_CONTROL && value & PLL.bypass)
      throw new BlitkitError(`${place}: the table bypasses the PLL, and start-up always uses it`);
    if (!REQUIRED.includes(index) && !OPTIONAL.includes(index)) continue;
    if (!Number.isInteger(value) || value < 0 || value > 0xffff)
      throw new BlitkitError(`${place}: the value for ${registerName(index)} must be a plain number from 0 to 0xFFFF`);
    if (REQUIRED.includes(index) && (registers[index] ?? value) !== value)
      throw new BlitkitError(
        `${place}: ${registerName(index)} gets a second value; keep one table, and comment out any other`,
      );
    registers[index] = value;
  }
  return registers;
}

/**
 * A custom panel from the table that Epson's 781cfg exports: the text of the C header, or its rows as
 * `[index, value]`. The clock, panel and GPIO registers are taken from it. An error names `source` and the line.
 */
export function panelFromRegisterTable(
  table: string | readonly (readonly [index: number, value: number])[],
  source = 'register table',
): Panel {
  if (typeof table !== 'string' && !(Array.isArray(table) && table.every(Array.isArray)))
    throw new BlitkitError(`${source}: expected the text of a C header, or a list of [index, value]`);
  const rows =
    typeof table === 'string'
      ? headerRows(table, source)
      : table.map(([index, value], row): Row => ({ index, value, place: `${source}[${row}]` }));
  const registers = collect(rows);
  const missing = REQUIRED.filter((index) => !(index in registers));
  if (missing.length === REQUIRED.length)
    throw new BlitkitError(`${source}: holds no rows such as { REG24_HDISP, 0x003C }`);
  if (missing.length > 0)
    throw new BlitkitError(`${source}: gives no value for ${missing.map(registerName).join(', ')}`);
  try {
    return panelWithRegisters(registers);
  } catch (error) {
    throw new BlitkitError(`${source}: ${messageOf(error)}`);
  }
}
