/** Reads big-endian numbers in order, and throws at the end of the bytes. */
export class ByteReader {
  readonly #bytes: Uint8Array;
  at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  uint8(): number {
    if (this.at >= this.#bytes.length) throw new Error('a table ends too soon');
    return this.#bytes[this.at++];
  }

  uint16(): number {
    return (this.uint8() << 8) | this.uint8();
  }

  int16(): number {
    return (this.uint16() << 16) >> 16;
  }

  uint32(): number {
    return this.uint16() * 0x10000 + this.uint16();
  }

  bytes(length: number): Uint8Array {
    if (this.at + length > this.#bytes.length) throw new Error('a table ends too soon');
    this.at += length;
    return this.#bytes.subarray(this.at - length, this.at);
  }
}
