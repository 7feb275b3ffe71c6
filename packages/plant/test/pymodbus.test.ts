import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { defineTags } from 'blitkit/plant';
import { connectModbus } from 'blitkit/plant/node';
import { describe, expect, test } from 'vitest';
import { canRun, hasPrograms } from '../../../test/programs.ts';
import { closedAfter, proxyTo, startProgram, temporaryFolder, until, valuesOf } from './helpers.ts';

const SERVER = join(import.meta.dirname, 'servers/modbus-server.py');
const PYTHON = '/usr/bin/python3';
const hasPymodbus = canRun(
  'the tests against pymodbus',
  spawnSync(PYTHON, ['-c', 'import pymodbus.server.async_io as s, serial_asyncio; s.ModbusSerialServer']).status !==
    0 && "Debian 12's python3-pymodbus and python3-serial-asyncio",
);
const OPTIONS = { interval: 50, timeout: 20_000, reconnectAfter: 20, parity: 'none', onStatus() {} };
const ORDERS = ['ABCD', 'CDAB', 'BADC', 'DCBA'];

async function overTcp() {
  const { match } = await startProgram(PYTHON, [SERVER, 'tcp'], /^(\d+)\n/m);
  return `tcp://127.0.0.1:${match[1]}`;
}

async function overRtu() {
  const [near, far] = ['panel', 'device'].map((name) => join(temporaryFolder(), name));
  const ends = [near, far].map((path) => `pty,raw,echo=0,link=${path}`);
  await startProgram('socat', ['-d', '-d', ...ends], /starting data transfer/);
  await startProgram(PYTHON, [SERVER, 'rtu', far], /^0\n/m);
  return `rtu://${near}`;
}

/** Rows of a tag's declaration and its register. */
function connect(url, rows, options = {}) {
  const column = (index) => Object.fromEntries(Object.entries(rows).map(([name, row]) => [name, row[index]]));
  const tags = defineTags(column(0));
  return { tags, link: closedAfter(connectModbus(url, tags, column(1), { ...OPTIONS, ...options })) };
}

const allGood = (tags) => until(() => expect(Object.values(tags).flatMap(({ reason }) => reason ?? [])).toEqual([]));
const inEveryOrder = (type, first, value) =>
  Object.fromEntries(ORDERS.map((order, at) => [type + order, [{}, { input: first + 2 * at, type, order }, value]]));

describe.runIf(hasPymodbus)('against pymodbus', () => {
  const routes = [['TCP', overTcp], ...(hasPrograms('the RTU tests', 'socat') ? [['RTU', overRtu]] : [])];

  test.each(routes)('%s reads and writes every table, type and order', async (_, start) => {
    const url = await start();
    const rows = {
      signed: [{}, { input: 0, type: 'int16', scale: 0.1 }, -21.5],
      unsigned: [{}, { input: 1, type: 'uint16', offset: -1000 }, 64_000],
      ...inEveryOrder('float32', 2, 1234.56),
      ...inEveryOrder('int32', 10, -123_456_789),
      ...inEveryOrder('uint32', 18, 4_000_000_001),
      double: [{}, { input: 26, type: 'float64' }, 0.1],
      text: [{ type: 'string' }, { input: 30, length: 4 }, 'Öl 7'],
      notANumber: [{}, { input: 34, type: 'float32' }, undefined],
      bit1: [{ type: 'boolean' }, { input: 36, bit: 1 }, false],
      bit2: [{ type: 'boolean' }, { input: 36, bit: 2 }, true],
      discrete: [{ type: 'boolean' }, { discrete: 1 }, true],
      coil: [{ type: 'boolean', writable: true }, { coil: 1 }, false],
      word: [{ writable: true }, { holding: 1, type: 'int16', scale: 0.1 }, 0.1],
      float: [{ writable: true }, { holding: 2, type: 'uint32', order: 'CDAB' }, 0x30002],
      name: [{ type: 'string', writable: true }, { holding: 65, length: 2, order: 'BA' }, 'A'],
      flag: [{ type: 'boolean', writable: true }, { holding: 7, bit: 9 }, false],
      limited: [{ writable: true }, { holding: 9, type: 'uint32', order: 'CDAB', verify: true }, 0xa0009],
      before: [{}, { holding: 24, type: 'uint16' }, 24],
      absent: [{}, { holding: 25, type: 'uint16' }, undefined],
      after: [{}, { holding: 26, type: 'uint16' }, 26],
    };
    const { tags, link } = connect(url, rows);
    const expected = Object.fromEntries(Object.entries(rows).map(([name, row]) => [name, row[2]]));
    await until(() => expect(valuesOf(tags)).toEqual(expected));
    await until(() => expect(tags.absent.reason).toMatch(/holding 25: Modbus exception 2/));
    expect(tags.notANumber.quality).toBe('bad');

    const written = { coil: true, word: -0.2, float: 0x11223344, name: 'abc', flag: true };
    for (const [name, value] of Object.entries(written)) {
      await tags[name].write(value);
      expect(tags[name].value).toBe(value);
    }
    await expect(tags.limited.write(150)).rejects.toMatchObject({ code: 'writeDiffers' });
    await expect(tags.word.write(4000)).rejects.toMatchObject({ code: 'outOfRange' });
    await expect(tags.name.write('abcde')).rejects.toMatchObject({ code: 'outOfRange' });
    await link.close();

    const raw = { 1: 0xfffe, 2: 0x3344, 3: 0x1122, 7: 0x207, 9: 100, 65: 0x6261, 66: 0x63 };
    const plain = Object.keys(raw).map((address) => [address, [{}, { holding: Number(address), type: 'uint16' }]]);
    const second = connect(url, Object.fromEntries(plain));
    await until(() => expect(valuesOf(second.tags)).toEqual(raw));
  });

  test('joins neighbours up to 125 registers and 2,000 bits, and never divides a value', async () => {
    const proxy = await proxyTo(Number(new URL(await overTcp()).port));
    const longs = Array.from({ length: 70 }, (_, at) => [`r${at}`, [{}, { holding: 100 + 2 * at, type: 'uint32' }]]);
    const coils = Array.from({ length: 2100 }, (_, at) => [`c${at}`, [{ type: 'boolean' }, { coil: at }]]);
    const rows = Object.fromEntries([...longs, ...coils]);
    const { tags } = connect(`tcp://127.0.0.1:${proxy.port}`, rows, { interval: 600_000 });
    await allGood(tags);
    expect(proxy.sent.map((bytes) => [bytes[7], bytes.readUInt16BE(8), bytes.readUInt16BE(10)])).toEqual([
      [1, 0, 2000],
      [1, 2000, 100],
      [3, 100, 124],
      [3, 224, 16],
    ]);
    expect([tags.r69.value, tags.c2097.value, tags.c2098.value]).toEqual([238 * 0x10000 + 239, true, false]);
  });
});
