import { BusError } from '../bus/errors.ts';
import type { Send } from '../chip/chip.ts';
import { REG, RESET_MICROS, SOFT_RESET } from '../chip/registers.ts';

// One board needed this long after a cold start.
const COLD_START_MICROS = 250_000;
// The PLL's two 10-bit registers need no clock, and start-up overwrites them. Each bit is tried high and low.
const PATTERN = [0x2a5, 0x15a];

/** Nothing on the bus holds a value that is written to it. */
export class NoChipError extends BusError {
  readonly symptom: string;
  readonly cure: string;

  constructor(symptom: string, cure: string) {
    super(`no display controller answers: ${symptom}. ${cure}`);
    this.symptom = symptom;
    this.cure = cure;
  }
}

/** The 16-bit values in the answer to a register read. */
export function registerValues(bytes: Uint8Array): number[] {
  return Array.from({ length: bytes.length >> 1 }, (_, i) => bytes[2 * i] | (bytes[2 * i + 1] << 8));
}

function noChip(answer: readonly number[]): NoChipError {
  if (answer.every((value) => value === 0))
    return new NoChipError('every bit reads as 0', 'Check the 3.3 V supply, ground, chip select and MISO (J2.1).');
  if (answer.every((value) => value === 0xffff))
    return new NoChipError('every bit reads as 1', 'Check chip select, and that MISO and MOSI are not swapped.');
  const hex = (values: readonly number[]): string => values.map((value) => `0x${value.toString(16)}`).join(' ');
  const symptom = `${hex(PATTERN)} reads back as ${hex(answer)}`;
  return new NoChipError(symptom, 'Lower the SPI clock, shorten the wires, and check ground.');
}

/** Resets the chip, and proves that it is there by writing registers and reading them back. Gives its product code. */
export async function findChip(send: Send): Promise<number> {
  let answer: number[] = [];
  for (const coldStart of [false, true]) {
    const [written, productCode] = await send((batch) => {
      if (coldStart) batch.delay(COLD_START_MICROS);
      batch.writeRegister(REG.RESET, SOFT_RESET);
      batch.delay(RESET_MICROS);
      batch.setRegisters(PATTERN.map((value, i) => [REG.PLL_DIVIDER + 2 * i, value]));
      batch.readRegisters(REG.PLL_DIVIDER, PATTERN.length);
      batch.readRegisters(REG.PRODUCT_CODE);
    });
    answer = registerValues(written);
    if (PATTERN.every((value, i) => (answer[i] & 0x3ff) === value)) return registerValues(productCode)[0];
  }
  throw noChip(answer);
}
