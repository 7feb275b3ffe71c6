import { decodeText } from '@blitkit/core';

/** The bytes after a UTF-8 byte order mark. A UTF-16 file, which has a mark, is turned into UTF-8. */
export function withoutByteOrderMark(bytes: Uint8Array): Uint8Array {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return bytes.subarray(3);
  const isUtf16 = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff);
  return isUtf16 ? new TextEncoder().encode(decodeText(bytes)) : bytes;
}

/** Decodes UTF-8, or else Latin-1, in which older font files are saved. */
export function decodeUtf8OrLatin1(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // TextDecoder's own "latin1" is Windows-1252, which moves codes 80 to 9F.
    return new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
  }
}

export function isLineEnd(byte: number): boolean {
  return byte === 0x0a || byte === 0x0d;
}

export function isWhitespace(byte: number): boolean {
  return byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);
}

/** A text header followed by binary data, as in P4 and F4 files. */
export function joinHeader(header: string, data: ArrayLike<number>): Uint8Array {
  const text = new TextEncoder().encode(header);
  const bytes = new Uint8Array(text.length + data.length);
  bytes.set(text);
  bytes.set(data, text.length);
  return bytes;
}
