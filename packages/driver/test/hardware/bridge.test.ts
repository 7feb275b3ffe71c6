import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bringUp, Chip, standbySteps } from '@blitkit/driver/chip';
import { diagnose, Emulator, REG } from 'blitkit/driver';
import { openDevice } from 'blitkit/driver/node';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { dueSpiMilliseconds } from '../../src/transports/bridge/due-spi.ts';
import { Link } from '../../src/transports/bridge/link.ts';
import { openSerialLine } from '../../src/transports/bridge/serial-line.ts';
import { bytes, hex, noise, PANEL, RGB565, sender } from '../chip/bench.ts';
import { buildDue, startDue } from './stand-ins/due.ts';
import { scratchFolder, toolsFor } from './stand-ins/wire.ts';

const AREA = { bytesPerPixel: 1, destination: 0, pitch: 8, width: 7, height: 1 } as const;
/** Running this twice gives another picture than running it once. */
const SCROLL = { kind: 'move', ...AREA, source: 1 } as const;
const PATIENCE = { silenceMs: 250, silences: 20, damages: 5 };

/** Stripes of three colours, with runs both short and long. */
const STRIPES = {
  width: 480,
  height: 272,
  pixels: Uint32Array.from({ length: 480 * 272 }, (_, i) => (i < 5000 ? [0xffcc00, 0x123456][(i >> 1) & 1] : 0x0000ff)),
};

test.each([
  [10, 0.81],
  [20, 1.17],
  [21, 1.31],
  [42, 1.75],
])("asked for %i MHz, a Due's SPI carries %f MB/s", (megahertz, speed) => {
  expect(1000 / dueSpiMilliseconds(1e6, megahertz * 1e6)).toBeCloseTo(speed, 2);
});

describe.runIf(toolsFor('the bridge tests', 'serialport'))('the bridge sketch, over a pty', () => {
  const folder = scratchFolder();
  let program: string;
  beforeAll(() => {
    program = buildDue(join(folder, 'due'));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  async function board(port: 'native' | 'programming', deafMs = 0, sketch = program) {
    const emulator = new Emulator({ strict: true });
    const due = await startDue(sketch, emulator, port, deafMs);
    onTestFinished(() => {
      due.stop();
      expect(due.broken).toEqual([]);
    });
    return { ...due, emulator };
  }

  async function start(port: 'native' | 'programming') {
    const due = await board(port);
    const transport = await openDevice(due.device, { writeHz: 21e6, readHz: 7e6 });
    onTestFinished(() => transport.close());
    const report = await Chip.on(transport).inTurn((send) => bringUp(send, PANEL, RGB565));
    return { ...due, transport, report, send: sender(transport) };
  }

  const readProductCode = async (send) => hex((await send((batch) => batch.readRegisters(REG.PRODUCT_CODE)))[0]);

  describe.each(['native', 'programming'] as const)('on the %s port', (port) => {
    test('brings the chip up, and carries long bursts both ways', async () => {
      const { report, send, transactions } = await start(port);
      expect(report.blitter).toEqual({ fill: true, move: true, moveBackwards: true, expand: true });
      for (const data of [noise(20_000), new Uint8Array(9000), new Uint8Array(9000).fill(0xff)]) {
        const [found] = await send((batch) => {
          batch.writeMemory(1, data);
          batch.readMemory(1, data.length);
        });
        expect(hex(found)).toBe(hex(data));
      }
      const clocks = new Set(transactions.map(({ sent, hertz }) => `${hex(sent.subarray(0, 1))} ${hertz}`));
      expect(clocks).toEqual(new Set(['80 21000000', 'c0 7000000']));
    });

    test("charges for a transaction by the port's own figure", async () => {
      expect((await start(port)).transport.transactionCharge).toBe({ native: 5, programming: 2 }[port]);
    });

    test('shows its stored picture after a silence, on a chip in any state, and tells the host', async () => {
      const { send, order, emulator, transport } = await start(port);
      const failed = new Promise((resolve) => transport.standby.store(standbySteps(PANEL, STRIPES), resolve));
      const shows = () =>
        emulator.picture().pixels.every((rgb, i) => rgb === STRIPES.pixels[i]) && emulator.register(REG.POWER) === 2;
      await readProductCode(send);
      await order('idle', 2900);
      expect(shows()).toBe(false);
      emulator.glitch({ scrambleMemory: true });
      await order('idle', 3200);
      await failed;
      expect([shows(), transport.standby.mayHaveRun]).toEqual([true, true]);
      await expect(readProductCode(send)).rejects.toThrow('fell silent, so the bridge showed its stored picture');

      // The next session stores it again.
      await send((batch) => batch.writeRegister(REG.POWER, 1));
      expect(shows()).toBe(false);
      await order('idle', 3200);
      await expect.poll(shows, { timeout: 30_000 }).toBe(true);
    });

    test('runs 50 blits, and the polls between them, in one round trip', async () => {
      const { send, order, emulator } = await start(port);
      const before = await order();
      await send((batch) => {
        for (let color = 1; color <= 50; color++) batch.blit({ kind: 'fill', ...AREA, height: 500, color });
      });
      expect((await order()).results - before.results).toBe(1);
      expect(emulator.memory[0]).toBe(50);
    });

    test.each(['dropIn', 'damageIn', 'dropOut', 'damageOut'])('never runs a blit twice: %s', async (fault) => {
      const { send, order, transactions } = await start(port);
      for (const place of [0, 1, 2, 5, 9, 14, 18]) {
        await send((batch) => batch.writeMemory(0, bytes('01 02 03 04 05 06 07 08')));
        const before = await order(fault, place);
        transactions.length = 0;
        const [found] = await send((batch) => {
          batch.blit(SCROLL);
          batch.readMemory(0, 8);
        });
        expect((await order()).struck).toBe(before.struck + 1);
        expect(hex(found)).toBe('02 03 04 05 06 07 08 08');
        expect(transactions.filter(({ sent }) => hex(sent) === '80 06 08 80 01')).toHaveLength(1);
      }
    });
  });

  test('loses nothing when a 64-byte buffer stalls for 20 ms in a 10 kB upload, and repairs a dropped byte', async () => {
    const { send, order, emulator } = await start('programming');
    const data = noise(10_000);
    for (const [struck, fault] of ['stall', 'dropIn'].entries()) {
      emulator.memory.fill(0, 0, data.length);
      await order(fault, 5000);
      await send((batch) => batch.writeMemory(0, data));
      expect(await order()).toMatchObject({ struck: struck + 1, overflowed: 0 });
      expect(hex(emulator.memory.subarray(0, data.length))).toBe(hex(data));
    }
  });

  test('keeps the picture of a host that is idle, and of one that has closed', async () => {
    const { order, transport, transactions } = await start('native');
    await transport.standby.store(standbySteps(PANEL, STRIPES), () => {});
    transactions.length = 0;
    for (let round = 0; round < 2; round++) {
      const { results } = await order('idle', 2000);
      await expect.poll(async () => (await order()).results, { timeout: 30_000 }).toBeGreaterThan(results);
    }
    await transport.close();
    await order('idle', 60_000);
    expect(transactions).toEqual([]);
  });

  test('shows the picture although the host has stopped reading its answers', async () => {
    const { send, order, transport, emulator } = await start('native');
    await transport.standby.store(standbySteps(PANEL, STRIPES), () => {});
    await order('stopReading');
    await expect(readProductCode(send)).rejects.toThrow('the bridge does not answer');
    const shown = () => order('idle', 4000).then(() => emulator.picture().pixels.at(-1));
    await expect.poll(shown, { timeout: 30_000 }).toBe(0x0000ff);
  });

  test('refuses a picture that does not fit, and carries on', async () => {
    const { send, transport } = await start('native');
    const pixels = Uint32Array.from(noise(480 * 272));
    await expect(transport.standby.store(standbySteps(PANEL, { ...STRIPES, pixels }), () => {})).rejects.toThrow(
      /takes \d+ bytes, and .* holds 8192/,
    );
    expect(await readProductCode(send)).toBe('50 00');
  });

  test('the stand-in does overflow when flow control is ignored', async () => {
    const { path, order } = await board('programming');
    const line = await openSerialLine(path, 115_200);
    onTestFinished(() => new Promise((resolve) => line.close(resolve)));
    line.write(Buffer.alloc(200, 1));
    await expect.poll(async () => (await order()).overflowed).toBeGreaterThan(0);
  });

  test('names the poll that timed out, leaves later steps undone, and carries on', async () => {
    const { send, emulator } = await start('native');
    emulator.faults.stuckBlitter = 'once';
    const stuck = send((batch) => {
      batch.blit(SCROLL);
      batch.waitForBlitter();
      batch.writeRegister(REG.PIP_X, 99);
    });
    await expect(stuck).rejects.toThrow('timed out after 500 ms waiting for the blitter to become idle');
    expect(emulator.register(REG.PIP_X)).toBe(0);
    expect(await readProductCode(send)).toBe('50 00');
  });

  test('fails the batch of a bridge that restarted, instead of sending it again', async () => {
    const { send, order, transactions } = await start('native');
    await order('restartIn', 3);
    transactions.length = 0;
    await expect(send((batch) => batch.blit(SCROLL))).rejects.toThrow('the bridge has restarted');
    expect(transactions).toEqual([]);
    expect(await readProductCode(send)).toBe('50 00');
  });

  test('reports a pulled cable, and reconnects', async () => {
    const { send, order } = await start('native');
    await order('unplugIn', 500);
    await expect(send((batch) => batch.writeMemory(0, noise(2000)))).rejects.toThrow('the device was disconnected');
    await expect(readProductCode(send)).rejects.toThrow(/no such device. Check the cable/);
    await order('plug');
    expect(await readProductCode(send)).toBe('50 00');
  });

  test('refuses a malformed program whole, and a number out of turn', async () => {
    const { path, transactions } = await board('native');
    const link = new Link(await openSerialLine(path, 115_200), path);
    onTestFinished(() => link.close());
    const run = async (code: string) => hex(await link.request(2, [bytes(code)], PATIENCE));
    expect(await run('82 5a 01 00')).toBe('03 00 00');
    expect(hex(await link.request(1, [bytes('01 40 42 0f 00 40 42 0f 00')], PATIENCE))).toBe('01 00 20 00 00 00 20');
    for (const bad of ['07', '05', '06 00 00 00 02 00 11 10', '83 5a 01', '01 00 00 00 ff ff 01', '02 00 00 00 01 20'])
      expect(await run(`82 5a 01 00 ${bad}`)).toBe('02 00 00');
    expect(transactions).toEqual([]);
    expect(await run('02 02 08 06 02 00')).toBe('00 01 00 50 00');
    await link.request(0x7f, [], { ...PATIENCE, silenceMs: 1, silences: 1 }).catch(() => {});
    expect(await run('02 02 08 06 02 00')).toBe('03 00 00');
  });

  test('lets the doctor try other clocks', async () => {
    const { transport, emulator } = await start('native');
    emulator.faults = { fastestReadHz: 12e6, fastestWriteHz: 30e6 };
    expect((await diagnose(transport, { quick: true })).clocks).toEqual({ writeHz: 20e6, readHz: 5e6 });
  });

  test('says what to do about another version, a port in use, and a file that is no port', async () => {
    const other = await board('native', 0, buildDue(join(folder, 'other'), '-DBLITKIT_PROTOCOL_VERSION=2'));
    await expect(openDevice(other.device)).rejects.toThrow(/speaks protocol 2, not 1. Upload the sketch/);
    const { device } = await start('native');
    await expect(openDevice(device)).rejects.toThrow(/another program has it open/);
    writeFileSync(join(folder, 'notes.txt'), 'keep');
    await expect(openDevice(`serial:${join(folder, 'notes.txt')}`)).rejects.toThrow(/not a serial port/);
  });

  test('says to upload the sketch when nothing answers', async () => {
    const { device } = await board('programming', 7000);
    await expect(openDevice(device)).rejects.toThrow(/does not answer. Upload the sketch .* 115200 baud/);
  });
});
