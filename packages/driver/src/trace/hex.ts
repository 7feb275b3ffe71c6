const DIGITS = new TextEncoder().encode('0123456789abcdef');
const ascii = new TextDecoder();

export function toHex(bytes: Uint8Array): string {
  const characters = new Uint8Array(bytes.length * 2);
  for (let i = 0; i < bytes.length; i++) {
    characters[2 * i] = DIGITS[bytes[i] >> 4];
    characters[2 * i + 1] = DIGITS[bytes[i] & 15];
  }
  return ascii.decode(characters);
}

// Bit 6 is set in the letters of either case, whose low bits count from 1.
const digitValue = (code: number): number => (code & 15) + (code >> 6) * 9;

/** `digits` must be pairs of hex digits and nothing else. */
export function fromHex(digits: string): Uint8Array {
  const bytes = new Uint8Array(digits.length / 2);
  for (let i = 0; i < bytes.length; i++)
    bytes[i] = (digitValue(digits.charCodeAt(2 * i)) << 4) | digitValue(digits.charCodeAt(2 * i + 1));
  return bytes;
}
