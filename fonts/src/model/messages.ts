/** A piece of a file, made short and printable for an error message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}...` : text);
}

/** A code point in upper-case hexadecimal, padded to `digits`. */
export function hex(codePoint: number, digits: number): string {
  return codePoint.toString(16).toUpperCase().padStart(digits, '0');
}

/** A code point as `U+00B0`. */
export function unicodeName(codePoint: number): string {
  return `U+${hex(codePoint, 4)}`;
}
