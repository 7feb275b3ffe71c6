import { BOOLEAN, isRecord, oneOf, POSITIVE, type ValueRule, wholeBetween } from '@blitkit/core';
import { checkOptions, configError } from '../check-options.ts';
import { checkScaling, SCALING_RULES, type Scaling } from '../links/scaling.ts';
import { asSourceTag, type SourceTag } from '../tags/source-tag.ts';
import type { Tags } from '../tags/tag.ts';
import { type ByteOrder, type Encoding, NUMBER_TYPES, type NumberType, rangeOf } from './encoding.ts';

/** Where a tag is in a Modbus device. Give one of the four tables, with the address as it is sent: from 0. */
export interface Register extends Scaling {
  readonly coil?: number;
  readonly discrete?: number;
  readonly input?: number;
  readonly holding?: number;
  /** A number in registers must have one. */
  readonly type?: NumberType;
  /** The bytes as they are sent, with A the highest. Default `ABCD`; for one register or a string, `AB`. */
  readonly order?: ByteOrder;
  /** For a boolean in a register, from 0 for the lowest. Without it, any value but 0 is true. */
  readonly bit?: number;
  /** A string's registers, each of two bytes of UTF-8. */
  readonly length?: number;
  /** Default: the link's. */
  readonly unitId?: number;
  /** The milliseconds between reads. Default: the link's. */
  readonly interval?: number;
  /** A write fails unless the value reads back the same. */
  readonly verify?: boolean;
}

/** A register list: the place of each tag that a device has. */
export type Registers<Group extends Tags = Tags> = { readonly [Name in keyof Group]?: Register };

export const TABLES = ['coil', 'discrete', 'input', 'holding'] as const;
export type Table = (typeof TABLES)[number];

/** Some neighbouring addresses. */
export interface Span {
  readonly unitId: number;
  readonly table: Table;
  readonly address: number;
  readonly count: number;
}

/** A tag with its checked place. */
export interface Point extends Span, Encoding, Pick<Register, 'interval' | 'verify'> {
  readonly key: string;
  readonly tag: SourceTag;
}

export const UNIT_ID: ValueRule = wholeBetween(0, 255);
const ADDRESS = wholeBetween(0, 65_535);
const RULES: Readonly<Record<keyof Register, ValueRule>> = {
  coil: ADDRESS,
  discrete: ADDRESS,
  input: ADDRESS,
  holding: ADDRESS,
  type: oneOf(Object.keys(NUMBER_TYPES)),
  order: oneOf(['AB', 'BA', 'ABCD', 'CDAB', 'BADC', 'DCBA']),
  bit: wholeBetween(0, 15),
  // The most that one request can write.
  length: wholeBetween(1, 123),
  unitId: UNIT_ID,
  interval: POSITIVE,
  verify: BOOLEAN,
  ...SCALING_RULES,
};
const ONLY_FOR = { type: 'number', bit: 'boolean', length: 'string' } as const;

export const holdsBits = (table: Table): boolean => table === 'coil' || table === 'discrete';
export const endOf = ({ address, count }: Span): number => address + count;

function tableOf(tag: SourceTag, register: Register): Table {
  const [table, ...others] = TABLES.filter((name) => register[name] !== undefined);
  if (!table || others.length > 0) throw configError(tag.subject, `give exactly one of ${TABLES.join(', ')}`);
  if (tag.writable && (table === 'input' || table === 'discrete'))
    throw configError(tag.subject, `it is writable, but Modbus cannot write the ${table} table; use holding or coil`);
  if (holdsBits(table) && tag.type !== 'boolean')
    throw configError(tag.subject, `the ${table} table holds booleans, and this is a ${tag.type}`);
  if (holdsBits(table) && (register.bit ?? register.order) !== undefined)
    throw configError(tag.subject, `bit and order are for registers, and the ${table} table holds bits`);
  return table;
}

function encodingOf(tag: SourceTag, register: Register): Encoding {
  const { subject } = tag;
  for (const [option, type] of Object.entries(ONLY_FOR))
    if (register[option as keyof Register] !== undefined && tag.type !== type)
      throw configError(subject, `${option} is for a ${type}, and this is a ${tag.type}`);
  checkScaling(tag, register);
  // No default: a negative number read as unsigned would pass for a good one.
  if (tag.type === 'number' && !register.type)
    throw configError(subject, `type is missing; give ${RULES.type.expected}`);
  if (tag.type === 'string' && !register.length) throw configError(subject, 'length is missing; give its registers');
  const { type = tag.type as 'boolean' | 'string', length = 1, bit, scale, offset } = register;
  const count = register.type ? NUMBER_TYPES[register.type].count : length;
  const usual = register.type && count > 1 ? 'ABCD' : 'AB';
  const { order = usual } = register;
  if (order.length !== usual.length)
    throw configError(subject, `order ${order} does not fit a ${type}; use ${usual} or its like`);
  return { type, count, order, bit, scale, offset };
}

function pointOf(key: string, tag: SourceTag, register: Register, defaultUnit: number): Point {
  checkOptions(tag.subject, register, RULES);
  const [table, encoding] = [tableOf(tag, register), encodingOf(tag, register)];
  const { unitId = defaultUnit, interval, verify } = register;
  const point = { key, tag, unitId, table, address: register[table] as number, interval, verify, ...encoding };
  if (endOf(point) > 65_536) throw configError(tag.subject, 'it runs past the last address, 65535');
  if (register.type && tag.writable) {
    const [low, high] = rangeOf(register.type, encoding);
    if ((tag.min ?? low) < low || (tag.max ?? high) > high)
      throw configError(tag.subject, `its min and max do not fit its ${register.type}, which holds ${low} to ${high}`);
  }
  return point;
}

/** Checks a register list, and gives it in the order of its addresses. */
export function pointsOf(subject: string, tags: Tags, registers: Registers, unitId: number): Point[] {
  if (!isRecord(tags) || !isRecord(registers)) throw configError(subject, 'it needs the tags, and a register for each');
  const points = Object.entries(registers)
    .map(([key, register]) => pointOf(key, asSourceTag(subject, key, tags[key]), register as Register, unitId))
    .sort((a, b) => a.unitId - b.unitId || a.table.localeCompare(b.table) || a.address - b.address);
  for (const [index, point] of points.entries()) {
    const last = points[index - 1];
    if (last?.unitId !== point.unitId || last.table !== point.table || endOf(last) <= point.address) continue;
    const shared = last.address === point.address && last.count === point.count;
    const bothWrite = last.tag.writable && point.tag.writable && last.bit === point.bit;
    if (!shared || bothWrite)
      throw configError(point.tag.subject, `${point.table} ${point.address} is also part of ${last.tag.subject}`);
  }
  return points;
}
