import { ChipRuleError, Emulator, REG } from 'blitkit/driver';
import { describe, expect, test } from 'vitest';
import { bytes, hex, runningChip } from '../chip/bench.ts';

const START = '80 06 08 80 01';
const IDLE = 'c0 06 08 84 00 00';
/** Registers 82h to 94h for a blit, of 16 bytes at 0x100 unless told otherwise. */
function blit({
  format = '00',
  command = '02',
  source = '00 00 00',
  to = '00 01 00',
  pitch = '10 00',
  width = '10 00',
}) {
  return `80 06 08 82 ${format} 00 00 00 ${command} 00 ${source} 00 ${to} 00 ${pitch} ${width} 01 00`;
}

const BROKEN: [RegExp, ...string[]][] = [
  [/0x81 is no SPI command/, '81 00 00 00 00'],
  [/ends before its data/, '80 00 00 00'],
  [/ends before its data/, 'c0 00 00 00 00'],
  [/odd address/, '88 00 00 01 00 00'],
  [/half a word/, '88 00 00 00 00 00 00'],
  [/outside the chip/, '80 06 09 00 00'],
  [/high byte of REG\[5Ah\]/, '80 06 08 5b 01'],
  [/REG\[08h\] .* no known register/, '80 06 08 08 00'],
  [/REG\[46h\] .* read-only/, '80 06 08 46 00'],
  [/REG\[14h\] .* outside power mode 0/, '80 06 08 14 3e'],
  [/no multiple of 4/, '80 06 08 42 02'],
  [/less than 10 ms after a reset/, '80 06 08 06 00 01', 'c0 06 08 02 00 00'],
  [/accessed in power mode 0/, '80 06 08 04 00', '80 00 00 00 00'],
  [/before the PLL has locked/, '80 06 08 04 00', '80 06 08 10 00', '80 06 08 10 01', '80 06 08 04 01'],
  [/outside power mode 2/, '80 06 08 04 01', blit({}), START],
  [/REG\[92h\] is written before the blitter was read as idle/, blit({}), START, '80 06 08 92 01'],
  [/0x10f is accessed before the blit/, blit({}), START, '80 00 01 0f 00'],
  [/0x0 is accessed before the blit/, blit({ command: '00' }), START, '80 00 00 00 00'],
  [/REG\[8Ch\] is not written anew/, blit({}), START, IDLE, START],
  [/4 bytes a pixel/, blit({ format: '0c' }), START],
  [/command 3 is unknown/, blit({ command: '03' }), START],
  [/width is 0/, blit({ width: '00 00' }), START],
  [/width is 1024/, blit({ width: '00 04' }), START],
  [/pitch is 0/, blit({ pitch: '00 00' }), START],
  [/outside video memory/, blit({ to: 'f1 ff 05' }), START],
  [/outside video memory/, blit({ command: '01', source: '0e 00 00' }), START],
  [/without a linear source/, blit({ command: '04' }), START],
  [/over its own source/, blit({ format: '01', command: '04', source: 'ff 00 00' }), START],
];

describe.each(BROKEN)('%s', (rule, ...traffic) => {
  test('throws when strict, and warns otherwise', async () => {
    const warnings = [];
    const { emulator: strict } = await runningChip();
    const { emulator: lenient } = await runningChip({ strict: false, onWarning: (text) => warnings.push(text) });
    for (const line of traffic) lenient.transfer(bytes(line));
    expect(warnings[0]).toMatch(rule);
    for (const line of traffic.slice(0, -1)) strict.transfer(bytes(line));
    expect(() => strict.transfer(bytes(traffic.at(-1)))).toThrow(new ChipRuleError(warnings[0]));
  });
});

test.each([
  [/main layer is shown in format 2/, [[REG.MAIN_MODE, 2]]],
  [/main layer runs past the end/, [[REG.MAIN_ADDRESS_HIGH, 3]]],
  [
    /pip layer runs past the end/,
    [
      [REG.PIP_WIDTH, 480],
      [REG.PIP_HEIGHT, 274],
      [REG.PIP_EFFECT, 1],
    ],
  ],
])('a batch may not end so that %s', async (rule, registers) => {
  const { send } = await runningChip();
  await expect(send((batch) => batch.setRegisters(registers))).rejects.toThrow(rule);
});

test('a busy status does not count as having read the blitter idle', async () => {
  const { emulator } = await runningChip({ blitMicros: () => 1000 });
  for (const line of [blit({}), START, IDLE]) emulator.transfer(bytes(line));
  emulator.advance(5);
  expect(() => emulator.transfer(bytes(blit({})))).toThrow(/before the blitter was read as idle/);
});

test('16-bit accesses go high byte first, after two dummy bytes', async () => {
  const { emulator } = await runningChip();
  emulator.transfer(bytes('88 00 00 02 12 34 56 78'));
  expect(hex(emulator.transfer(bytes('c0 00 00 02 00 00 00 00 00')))).toBe('00 00 00 00 00 34 12 78 56');
  expect(hex(emulator.transfer(bytes('c8 00 00 04 00 00 00 00')))).toBe('00 00 00 00 00 00 56 78');
});

test('the product code can be read before any set-up, and the PLL locks after 2.5 ms', () => {
  const emulator = new Emulator({ strict: true });
  expect(hex(emulator.transfer(bytes('c0 06 08 02 00 00 00')))).toBe('00 00 00 00 00 50 00');
  emulator.transfer(bytes('80 06 08 10 01'));
  emulator.advance(2.4);
  expect(emulator.register(REG.PLL_CONTROL)).toBe(0x0001);
  emulator.advance(0.2);
  expect(emulator.register(REG.PLL_CONTROL)).toBe(0x8001);
});

test('traffic after a glitch is excused only until the host resets the chip', async () => {
  const { emulator } = await runningChip();
  emulator.glitch();
  emulator.transfer(bytes('80 00 00 00 00'));
  emulator.transfer(bytes('80 06 08 06 00 01'));
  emulator.advance(10);
  expect(() => emulator.transfer(bytes('80 00 00 00 00'))).toThrow(/power mode 0/);
});
