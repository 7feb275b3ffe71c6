import { describeValue, isRecord, oneOf, type ValueRule } from '@blitkit/core';
import { checkOptions, configError, NAME } from '../check-options.ts';
import { checkScaling, SCALING_RULES, type Scaling, scaleDown, scaleUp } from '../links/scaling.ts';
import { asSourceTag, type SourceTag } from '../tags/source-tag.ts';
import type { Tags, TagValue } from '../tags/tag.ts';

/** Where a tag is on an MQTT broker. */
export interface Topic extends Scaling {
  /** Where the device reports it. */
  readonly topic: string;
  /** Its place in a JSON payload, such as `zones.0.temperature`, or true for the whole. Default: plain text. */
  readonly json?: string | true;
  /** A boolean's words, such as `OPEN` and `SHUT`. By default true, 1 and on are read, and true is written. */
  readonly on?: string;
  readonly off?: string;
  /** Where commands go. A writable tag needs one. */
  readonly writeTopic?: string;
  /** The same as `json` for commands, or false for plain text. Default: `json`. */
  readonly writeJson?: string | boolean;
  /** What confirms a write. Default `device`: its report of the new value. */
  readonly confirm?: 'device' | 'broker';
}

/** The topic of each tag that a broker has. */
export type Topics<Group extends Tags = Tags> = { readonly [Name in keyof Group]?: Topic };

/** A tag with its checked topic. */
export interface Binding extends Topic {
  readonly tag: SourceTag;
}

const TOPIC: ValueRule = {
  expected: 'a topic without the wildcards + and #',
  accepts: (topic) => typeof topic === 'string' && /^[^+#\0]+$/.test(topic),
};
const RULES: Readonly<Record<keyof Topic, ValueRule>> = {
  topic: TOPIC,
  json: { expected: 'a path such as "a.b", or true', accepts: (path) => path === true || NAME.accepts(path) },
  on: NAME,
  off: NAME,
  writeTopic: TOPIC,
  writeJson: { expected: 'a path, true or false', accepts: (path) => typeof path === 'boolean' || NAME.accepts(path) },
  confirm: oneOf(['device', 'broker']),
  ...SCALING_RULES,
};
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function bindingsOf(subject: string, tags: Tags, topics: Topics): Binding[] {
  if (!isRecord(tags) || !isRecord(topics)) throw configError(subject, 'it needs the tags, and a topic for each');
  return Object.entries(topics).map(([key, given]) => {
    const tag = asSourceTag(subject, key, tags[key]);
    checkOptions(tag.subject, given, RULES, tag.writable ? ['topic', 'writeTopic'] : ['topic']);
    const { topic, on, off, writeTopic, confirm } = given as Topic;
    checkScaling(tag, given as Topic);
    if ((on ?? off) !== undefined && (tag.type !== 'boolean' || !on || !off || on === off))
      throw configError(tag.subject, 'on and off are two different words, for a boolean');
    if (writeTopic === topic && confirm !== 'broker')
      throw configError(
        tag.subject,
        "on one topic, a command's echo would pass for the device's; set confirm: 'broker'",
      );
    return { tag, ...(given as Topic) };
  });
}

function member(document: unknown, path: string): unknown {
  let value = document;
  for (const name of path.split('.')) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, name))
      throw new Error(`the payload has no ${path}`);
    value = (value as Record<string, unknown>)[name];
  }
  return value;
}

/** Throws if the payload does not hold a value. `document` gives the payload as JSON. */
export function readPayload(binding: Binding, text: string, document: () => unknown): unknown {
  const { tag, json, on, off } = binding;
  const found = json === undefined ? text : json === true ? document() : member(document(), json);
  if (tag.type === 'string' || typeof found === 'object') return found;
  const word = String(found).trim();
  if (tag.type === 'number') {
    if (NUMBER.test(word)) return scaleUp(Number(word), binding);
  } else if (on ? word === on : /^(true|1|on)$/i.test(word)) return true;
  else if (off ? word === off : /^(false|0|off)$/i.test(word)) return false;
  throw new Error(`${describeValue(found)} is not a ${tag.type}`);
}

export function writePayload(binding: Binding, value: TagValue): string {
  const { json, writeJson = json, on, off } = binding;
  const word = typeof value === 'boolean' ? ((value ? on : off) ?? value) : value;
  const sent = typeof word === 'number' ? scaleDown(word, binding) : word;
  if (!writeJson) return String(sent);
  const path = writeJson === true ? [] : writeJson.split('.');
  return JSON.stringify(path.reduceRight((inner: unknown, name) => ({ [name]: inner }), sent));
}
