import { BlitkitError, messageOf, splitLines } from '@blitkit/core';

interface Mistake {
  readonly offset: number;
  readonly cause: string;
}

type Expected = 'value' | 'name' | 'colon' | 'separator';

const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;
const SPACE = /[ \t\r\n]*/y;

function matchLength(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0].length ?? 0;
}

/** The offset after the string that opens at `start`, or what is wrong with it. */
function endOfString(text: string, start: number): number | Mistake {
  for (let at = start + 1; at < text.length; ) {
    if (text[at] === '"') return at + 1;
    if (text[at] === '\n' || text[at] === '\r')
      return { offset: start, cause: 'this string is not closed on its line' };
    if (text[at] < ' ') return { offset: at, cause: 'a tab or control character in a string must be escaped' };
    const length = text[at] === '\\' ? matchLength(ESCAPE, text, at) : 1;
    if (length === 0) return { offset: at, cause: 'unknown escape; write a backslash as \\\\' };
    at += length;
  }
  return { offset: start, cause: 'the file ends inside this string; is it cut off?' };
}

function unexpected(text: string, offset: number, wanted: string): Mistake {
  if (offset >= text.length) return { offset, cause: `the file ends where ${wanted} should follow; is it cut off?` };
  if (text[offset] === '/') return { offset, cause: 'JSON has no comments' };
  const found = /^(\w{1,20}|.)/su.exec(text.slice(offset, offset + 20))?.[0];
  return { offset, cause: `expected ${wanted}, found ${JSON.stringify(found)}` };
}

/** Finds the first mistake in a text that is no JSON. The engine's own messages often give no place. */
function findMistake(text: string): Mistake | undefined {
  const closers: string[] = [];
  let expected: Expected = 'value';
  let previous = '';
  for (let at = matchLength(SPACE, text, 0); ; at += matchLength(SPACE, text, at)) {
    const [character, closer] = [text[at], closers.at(-1)];
    let end: number | Mistake = at + 1;
    if (expected === 'separator' && !closer)
      return at < text.length ? unexpected(text, at, 'the end of the file') : undefined;
    if (closer && character === closer && previous === ',')
      return { offset: at, cause: `JSON allows no comma before ${closer}` };
    if (closer && character === closer && (expected === 'separator' || previous === '[' || previous === '{')) {
      closers.pop();
      expected = 'separator';
    } else if (expected === 'separator') {
      if (character !== ',') return unexpected(text, at, `a comma or ${closer}`);
      expected = closer === '}' ? 'name' : 'value';
    } else if (expected === 'colon') {
      if (character !== ':') return unexpected(text, at, 'a colon');
      expected = 'value';
    } else if (character === '"') {
      end = endOfString(text, at);
      expected = expected === 'name' ? 'colon' : 'separator';
    } else if (expected === 'name') return unexpected(text, at, 'a field name in double quotes');
    else if (character === '{' || character === '[') {
      closers.push(character === '{' ? '}' : ']');
      expected = character === '{' ? 'name' : 'value';
    } else {
      end = at + matchLength(SCALAR, text, at);
      if (end === at) return unexpected(text, at, 'a value');
      expected = 'separator';
    }
    if (typeof end !== 'number') return end;
    [previous, at] = [character, end];
  }
}

/** Parses JSON. An error names `source`, the line and the column. */
export function parseJson(text: string, source: string): unknown {
  if (text.trim() === '') throw new BlitkitError(`${source}: the file is empty`);
  try {
    return JSON.parse(text);
  } catch (error) {
    const mistake = findMistake(text);
    if (!mistake) throw new BlitkitError(`${source}: ${messageOf(error)}`);
    const lines = splitLines(text.slice(0, mistake.offset));
    const column = lines[lines.length - 1].length + 1;
    throw new BlitkitError(`${source}:${lines.length}:${column}: not valid JSON: ${mistake.cause}`);
  }
}
