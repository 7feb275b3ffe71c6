import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bringUp, Chip } from '@blitkit/driver/chip';
import { Emulator, REG } from 'blitkit/driver';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { hex, noise, PANEL, RGB565, sender } from '../chip/bench.ts';
import { buildKernel, remoteSpidev } from './stand-ins/spidev.ts';
import { scratchFolder, toolsFor } from './stand-ins/wire.ts';

const FILL = { kind: 'fill', bytesPerPixel: 2, destination: 0, pitch: 480, width: 480, height: 272, color: 7 } as const;

describe.runIf(toolsFor('the spidev tests', 'spi-device'))('spidev, through the real addon', () => {
  const folder = scratchFolder();
  const remotes = [];
  let kernel: string;
  let usual: Awaited<ReturnType<typeof start>>;

  async function start(bufsiz?: number) {
    const emulator = new Emulator({ strict: true });
    const remote = remoteSpidev(kernel, emulator, bufsiz);
    remotes.push(remote);
    const charge = await remote.call('open', 'spidev:/dev/spidev9.0', { writeHz: 24e6, readHz: 6e6 });
    const report = await Chip.on(remote.transport).inTurn((send) => bringUp(send, PANEL, RGB565));
    await remote.takeMessages();
    return { ...remote, emulator, charge, report, send: sender(remote.transport) };
  }

  beforeAll(async () => {
    kernel = buildKernel(folder);
    usual = await start();
  });
  afterAll(() => {
    for (const remote of remotes) remote.stop();
    rmSync(folder, { recursive: true });
    expect(remotes.flatMap(({ broken }) => broken)).toEqual([]);
  });

  test('brings the chip up, with each direction at its own clock', () => {
    expect(usual.report.blitter).toEqual({ fill: true, move: true, moveBackwards: true, expand: true });
    const clocks = new Set(usual.transactions.map(({ sent, hertz }) => `${hex(sent.subarray(0, 1))} ${hertz}`));
    expect(clocks).toEqual(new Set(['80 24000000', 'c0 6000000']));
    expect(usual.charge).toBe(60);
  });

  test('a long poll pauses between its reads', async () => {
    const never = { kind: 'poll', address: 0x60802, mask: 0xff, value: 0, timeoutMicros: 300_000, waitsFor: 'it' };
    usual.transactions.length = 0;
    await expect(usual.transport.run([never])).rejects.toThrow('timed out');
    // At most 10 µs a read for the first millisecond, and then one for each eighth of the time so far.
    expect(usual.transactions.length).toBeLessThan(200);
    await usual.takeMessages();
  });

  test('one message of many tiny transactions does not block the event loop', async () => {
    const { call } = await start(65_536);
    const steps = Array.from({ length: 500 }, (_, address) => ({ kind: 'write', address, data: Uint8Array.of(1) }));
    await call('run', [{ kind: 'write', address: 0, data: new Uint8Array(20_000) }]);
    expect(await call('turnsDuring', steps)).toBeGreaterThan(0);
  });

  test('splits a long burst to fit bufsiz, each piece with its own address', async () => {
    const data = noise(10_000);
    usual.transactions.length = 0;
    await usual.send((batch) => batch.writeMemory(0x1000, data));
    expect(usual.transactions.map(({ sent }) => `${hex(sent.subarray(0, 4))} +${sent.length - 4}`)).toEqual([
      '80 00 10 00 +4090',
      '80 00 1f fa +4090',
      '80 00 2f f4 +1820',
    ]);
    const answers = await usual.send((batch) => {
      batch.readMemory(0x1000, data.length);
      batch.readRegisters(REG.PRODUCT_CODE);
    });
    expect(answers.map(hex)).toEqual([hex(data), '50 00']);
  });

  const manySmallWrites = (batch) => {
    for (let i = 0; i < 600; i++) batch.writeMemory(2 * i, Uint8Array.of(i));
  };

  test('packs small transactions as arm64 counts them: 128 bytes each', async () => {
    await usual.takeMessages();
    await usual.send(manySmallWrites);
    expect(await usual.takeMessages()).toEqual([...Array(18).fill(32), 24]);
    expect([0, 2, 1198].map((at) => usual.emulator.memory[at])).toEqual([0, 1, 599 & 0xff]);
  });

  test('uses a larger bufsiz, up to 511 transfers a message', async () => {
    const large = await start(131_072);
    await large.send(manySmallWrites);
    expect(await large.takeMessages()).toEqual([511, 89]);
    await expect(large.call('rawMessage', 512, 5)).rejects.toThrow(/EINVAL/);
  });

  test('writes nothing while the blitter is busy, and times out if it stays so', async () => {
    await usual.send((batch) => {
      batch.blit(FILL);
      batch.blit({ ...FILL, color: 0x1234 });
      batch.waitForBlitter();
    });
    expect(hex(usual.emulator.memory.subarray(0, 2))).toBe('34 12');
    usual.emulator.faults.stuckBlitter = 'once';
    const stuck = usual.send((batch) => {
      batch.blit(FILL);
      batch.blit(FILL);
    });
    await expect(stuck).rejects.toThrow('timed out after 500 ms waiting for the blitter to become idle');
    await usual.send((batch) => batch.writeRegister(REG.BLIT_CONTROL, 0x80));
  });

  test('reports a failed ioctl, and opens the device anew', async () => {
    usual.emulator.faults.failAfter = 0;
    const read = () => usual.send((batch) => batch.readRegisters(REG.PRODUCT_CODE));
    await expect(read()).rejects.toThrow(/spidev9.0: EIO/);
    expect((await read()).map(hex)).toEqual(['50 00']);
  });

  test('follows a stable link, and refuses work once closed', async () => {
    writeFileSync(join(folder, 'spidev9.0'), '');
    symlinkSync('spidev9.0', join(folder, 'panel'));
    await usual.transport.close();
    await expect(usual.transport.run([])).rejects.toThrow('is closed');
    await usual.call('open', `spidev:${join(folder, 'panel')}`);
    expect((await usual.send((batch) => batch.readRegisters(REG.PRODUCT_CODE))).map(hex)).toEqual(['50 00']);
  });

  test.each([
    ['/dev/spidev9.2', /no such device.*raspi-config/],
    ['/dev/spidev9.1', /permission denied.*usermod -aG spi/],
    [join(folder, 'other'), /expected one like \/dev\/spidev0.0/],
  ])('gives the cure for %#', async (path, message) => {
    await expect(usual.call('open', `spidev:${path}`)).rejects.toThrow(message);
  });

  test('the stand-in refuses what the kernel would', async () => {
    await expect(usual.call('rawMessage', 1, 4097)).rejects.toThrow(/EMSGSIZE/);
    await expect(usual.call('rawMessage', 33, 5)).rejects.toThrow(/EMSGSIZE/);
  });
});
