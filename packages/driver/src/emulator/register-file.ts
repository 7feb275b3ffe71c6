import { REGISTER_BYTES } from '../chip/registers.ts';

/** The emulated chip's registers, as they were written. */
export class RegisterFile {
  readonly bytes = new Uint8Array(REGISTER_BYTES);

  word(index: number): number {
    return this.bytes[index] | (this.bytes[index + 1] << 8);
  }

  /** A value that spans a low and a high register. */
  pair(lowIndex: number): number {
    return this.word(lowIndex) + this.word(lowIndex + 2) * 0x10000;
  }
}
