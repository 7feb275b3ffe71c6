import { BlitkitError, splitLines } from '@blitkit/core';
import { decodeUtf8OrLatin1, isLineEnd, isWhitespace, withoutByteOrderMark } from '../bitmap/bytes.ts';
import { FONT_LIMITS } from '../model/limits.ts';
import { quote, unicodeName } from '../model/messages.ts';
import { END_OF_HEADER, LARGEST_CODE, type PfiIndex, type PfiRecord } from './pfi-index.ts';

/** Reads the header as bytes, since binary records may follow it, and then the records of either form. */
class IndexReader {
  readonly #bytes: Uint8Array;
  readonly #source: string;
  readonly #records: PfiRecord[] = [];
  #cellWidth: number | undefined;
  #at = 0;
  #line = 0;

  constructor(bytes: Uint8Array, source: string) {
    this.#bytes = withoutByteOrderMark(bytes);
    this.#source = source;
  }

  read(): PfiIndex {
    if (this.#bytes.length === 0) this.#fail('the file is empty');
    const form = this.#headerLine('its first line');
    if (form !== 'F1' && form !== 'F4') this.#fail('not a PFI font index: it does not start with F1 or F4');
    const name = this.#headerLine("the font's name");
    const height = this.#readCellSize();
    if (form === 'F1') this.#readTextRecords();
    else this.#readBinaryRecords();
    if (this.#records.length === 0) this.#fail('the index has no glyphs');
    if (this.#records.reduce((sum, { width }) => sum + width * height, 0) > FONT_LIMITS.glyphPixels)
      this.#fail(`the glyphs together are over the limit of ${FONT_LIMITS.glyphPixels} pixels`);
    return { name, width: this.#cellWidth, height, records: this.#records };
  }

  #headerLine(what: string): string {
    const bytes = this.#bytes;
    while (this.#at < bytes.length) {
      const start = this.#at;
      while (this.#at < bytes.length && !isLineEnd(bytes[this.#at])) this.#at++;
      const line = this.#at > start ? decodeUtf8OrLatin1(bytes.subarray(start, this.#at)).trim() : '';
      this.#at += bytes[this.#at] === 0x0d && bytes[this.#at + 1] === 0x0a ? 2 : 1;
      this.#line++;
      if (line !== '' && !line.startsWith('#')) return line;
    }
    return this.#fail(`the file is cut off before ${what}`);
  }

  #readCellSize(): number {
    const line = this.#headerLine('the cell size');
    const place = `:${this.#line}`;
    const match = /^(\d+|\?)\s*x\s*(\d+)$/i.exec(line);
    if (!match) this.#fail(`expected a cell size such as 6x10 or ?x10, not ${quote(line)}`, place);
    this.#cellWidth = match[1] === '?' ? undefined : Number(match[1]);
    const height = Number(match[2]);
    if ([this.#cellWidth ?? 1, height].some((side) => side < 1 || side > FONT_LIMITS.glyphSide))
      this.#fail(`a cell's sides must be from 1 to ${FONT_LIMITS.glyphSide}, not ${quote(line)}`, place);
    return height;
  }

  #readTextRecords(): void {
    for (const line of splitLines(decodeUtf8OrLatin1(this.#bytes.subarray(this.#at)))) {
      const place = `:${++this.#line}`;
      // Only spaces and tabs separate: a no-break space may be the character itself.
      const [character, ...values] = line.split(/[ \t]+/).filter((word) => word !== '');
      if (character === undefined) continue;
      const wrong = values.find((value) => !/^\d{1,9}$/.test(value));
      const hint = character.startsWith('#') ? ' (comments belong above the cell size)' : '';
      const code = characterCode(character);
      if (code === undefined)
        this.#fail(`expected one character or 2 to 4 hex digits, not ${quote(character)}${hint}`, place);
      if (code > LARGEST_CODE) this.#fail(`${unicodeName(code)} is above U+FFFF, the last code of a PFI font`, place);
      if (wrong !== undefined) this.#fail(`expected a whole number, not ${quote(wrong)}${hint}`, place);
      this.#add(code, values.map(Number), place);
    }
  }

  #readBinaryRecords(): void {
    const bytes = this.#bytes;
    while (isWhitespace(bytes[this.#at])) this.#at++;
    if (bytes[this.#at++] !== END_OF_HEADER) this.#fail('a binary (F4) index needs an FF byte after the cell size');
    // An editor may have added line endings. No record looks like them, since its count of values is at most 3.
    let end = bytes.length;
    while (isLineEnd(bytes[end - 1])) end--;
    while (this.#at < end) {
      const place = `: glyph ${this.#records.length + 1}`;
      const start = this.#at;
      this.#at += 3 + (bytes[start + 2] ?? 0);
      if (this.#at > bytes.length) this.#fail('the file is cut off', place);
      this.#add((bytes[start] << 8) | bytes[start + 1], [...bytes.subarray(start + 3, this.#at)], place);
    }
  }

  /** The values are none, `width`, `x y` or `width x y`. */
  #add(code: number, values: readonly number[], place: string): void {
    if (values.length > 3) this.#fail(`a glyph has at most 3 values (width, x, y), not ${values.length}`, place);
    if (this.#records.length === FONT_LIMITS.glyphs) this.#fail(`over the limit of ${FONT_LIMITS.glyphs} glyphs`);
    const width = values.length % 2 === 1 ? values[0] : (this.#cellWidth ?? 0);
    if (width > FONT_LIMITS.glyphSide)
      this.#fail(`width ${width} is over the limit of ${FONT_LIMITS.glyphSide}`, place);
    const [x, y] = values.slice(-2);
    this.#records.push(values.length < 2 ? { code, width } : { code, width, origin: { x, y } });
  }

  #fail(cause: string, place = ''): never {
    throw new BlitkitError(`${this.#source}${place}: ${cause}`);
  }
}

function characterCode(word: string): number | undefined {
  if (/^.$/su.test(word)) return word.codePointAt(0);
  return /^[0-9a-f]{2,4}$/i.test(word) ? Number.parseInt(word, 16) : undefined;
}

/** Reads a text (F1) or binary (F4) index. */
export function parseIndex(bytes: Uint8Array, source: string): PfiIndex {
  return new IndexReader(bytes, source).read();
}

/** Whether a file starts as an index does. */
export function isPfiIndex(bytes: Uint8Array): boolean {
  return /^\s*F[14][ \t]*[\r\n]/.test(decodeUtf8OrLatin1(withoutByteOrderMark(bytes.subarray(0, 256))));
}
