import { defineSimulation, defineTags } from 'blitkit/plant';
import { connectModbus, serveModbus } from 'blitkit/plant/node';
import { describe, expect, test } from 'vitest';
import { withCrc } from '../src/modbus/rtu-frames.ts';
import { closedAfter, listen, proxyTo, until, valuesOf } from './helpers.ts';

const PATIENT = { interval: 10, timeout: 20_000, reconnectAfter: 10, onStatus() {} };
const isWrite = (frame) => frame[7] > 4;

describe('TCP', () => {
  const registers = {
    level: { input: 0, type: 'int16', scale: 0.01 },
    flow: { input: 1, type: 'float32' },
    setpoint: { holding: 0, type: 'int16', scale: 0.1 },
    jog: { holding: 1, type: 'uint16' },
    lamp: { holding: 2, bit: 3 },
    run: { coil: 0 },
  };

  async function start(options = {}) {
    const tags = defineTags({
      level: {},
      flow: {},
      setpoint: { writable: true, min: 0.04, max: 99 },
      jog: { writable: true },
      lamp: { type: 'boolean', writable: true },
      run: { type: 'boolean', writable: true },
    });
    const writes = [];
    const initial = { level: 1.25, flow: 0.1, setpoint: 20, jog: 0, lamp: false, run: false };
    const model = (values) => ({
      written(name) {
        if (values[name] === 13) throw new Error('unlucky');
        writes.push([name, values[name]]);
      },
    });
    const server = closedAfter(await serveModbus(defineSimulation(tags, { initial, model }), registers));
    const proxy = await proxyTo(Number(new URL(server.url).port));
    closedAfter(connectModbus(`tcp://127.0.0.1:${proxy.port}`, tags, registers, { ...PATIENT, ...options }));
    await until(() => expect(valuesOf(tags)).toEqual(initial));
    return { tags, server, proxy, writes };
  }

  test.each([false, true])('a simulation is served as a controller (writeMultiple: %s)', async (writeMultiple) => {
    const { tags, server, writes, proxy } = await start({ writeMultiple });
    await Promise.all([tags.setpoint.write(0.04), tags.lamp.write(true), tags.run.write(true)]);
    expect(writes).toEqual([
      ['setpoint', 0.1],
      ['lamp', true],
      ['run', true],
    ]);
    expect(proxy.sent.filter(isWrite).map((frame) => frame[7])).toEqual(writeMultiple ? [16, 22, 15] : [6, 22, 5]);
    await expect(tags.setpoint.write(13)).rejects.toMatchObject({ code: 'writeRefused' });
    Object.assign(server.values, { level: Number.NaN, flow: 7 });
    await until(() => expect([tags.level.quality, tags.flow.value]).toEqual(['bad', 7]));
    server.values.level = 2;
    await until(() => expect(tags.level.value).toBe(2));
  });

  test('a write whose reply is lost is not repeated, and those behind it are never sent', async () => {
    const { tags, proxy, writes } = await start();
    proxy.down = (bytes, send) => (isWrite(bytes) ? proxy.cut() : send(bytes));
    const results = await Promise.allSettled([tags.setpoint.write(30), tags.run.write(true)]);
    expect(results.map(({ reason }) => reason.code)).toEqual(['writeUnconfirmed', 'notSent']);
    await until(() => expect([tags.setpoint.value, tags.run.quality]).toEqual([30, 'good']));
    expect(writes).toEqual([['setpoint', 30]]);
  });

  test('a reply that does not repeat the write confirms nothing', async () => {
    const { tags, proxy } = await start();
    proxy.down = (bytes, send) => send(isWrite(bytes) ? bytes.fill(9, 11) : bytes);
    await expect(tags.setpoint.write(30)).rejects.toMatchObject({ code: 'writeUnconfirmed' });
  });

  test('a reply with one wrong bit is not taken for a refusal', async () => {
    const { tags, proxy } = await start();
    proxy.down = (bytes, send) => send(isWrite(bytes) ? bytes.fill(bytes[7] | 0x80, 7, 8) : bytes);
    await expect(tags.setpoint.write(30)).rejects.toMatchObject({ code: 'writeUnconfirmed' });
  });

  test('a write goes ahead of the reads that are due', async () => {
    const { tags, proxy } = await start({ interval: 1 });
    const resume = await new Promise((resolve) => {
      proxy.down = (bytes, send) => resolve(() => send(bytes));
    });
    const [before, written] = [proxy.sent.length, tags.run.write(true)];
    proxy.down = proxy.pass;
    resume();
    await written;
    expect(proxy.sent[before][7]).toBe(5);
  });

  test('silence makes tags stale and unwritable, until the cable is mended', async () => {
    const { tags, server, writes } = await start({ timeout: 200 });
    server.setConnected(false);
    await until(() => expect(tags.setpoint).toMatchObject({ quality: 'stale', value: 20 }));
    await expect(tags.setpoint.write(30)).rejects.toMatchObject({ code: 'notCurrent' });
    server.setConnected(true);
    await until(() => expect(tags.setpoint.quality).toBe('good'));
    expect(writes).toEqual([]);
  });

  test('a hold counts until it is released, and does not come back with the link', async () => {
    const { tags, proxy, writes } = await start();
    const first = tags.jog.hold(5);
    await until(() => expect(writes.length).toBeGreaterThan(2));
    await first.release();
    expect(writes.map(([, count]) => count)).toEqual([...writes.slice(1).map((_, index) => index + 1), 0]);
    const second = tags.jog.hold(5);
    proxy.cut();
    expect(await second.ended).toBeInstanceOf(Error);
    await until(() => expect(tags.jog.quality).toBe('good'));
    await tags.run.write(true);
    const count = writes.length;
    await tags.run.write(false);
    expect(writes.slice(count)).toEqual([['run', false]]);
  });
});

test('a unit that is silent behind a TCP gateway spoils only its own tags, and its connection is not used again', async () => {
  let afterSilence = 0;
  const { port } = await listen((socket) => {
    let owesReply = false;
    socket.on('data', (request) => {
      if (owesReply) afterSilence++;
      const unit = request[6];
      if (unit === 2) owesReply = true;
      else socket.write(Buffer.of(...request.subarray(0, 5), 5, unit, 3, 2, 0, unit));
    });
  });
  const tags = defineTags({ before: {}, silent: {}, after: {} });
  const at = (unitId) => ({ holding: 0, type: 'uint16', unitId });
  const registers = { before: at(1), silent: at(2), after: at(3) };
  closedAfter(connectModbus(`tcp://127.0.0.1:${port}`, tags, registers, { ...PATIENT, timeout: 150 }));
  await until(() =>
    expect(tags).toMatchObject({
      before: { value: 1, quality: 'good' },
      silent: { quality: 'bad', reason: 'unit 2: no reply within 150 ms' },
      after: { value: 3, quality: 'good' },
    }),
  );
  expect(afterSilence).toBe(0);
});

describe('RTU', () => {
  /** Devices whose registers hold their own addresses. `deliver` is given each reply. */
  async function start(registers, deliver, { echo = 'answers', ...options } = {}) {
    let current;
    const { port } = await listen((socket) => {
      current = socket.on('data', (bytes) => {
        for (let at = 0; at < bytes.length; at += 8) {
          const request = bytes.subarray(at, at + 8);
          const [unit, code] = request;
          if (code === 8 && echo === 'ignores') continue;
          const toEcho = echo === 'answers' ? request.subarray(0, 6) : [unit, 0x88, 1];
          const reply = withCrc(Uint8Array.from(code === 8 ? toEcho : [unit, code, 2, request[2], request[3]]));
          deliver(reply, (out) => current.write(out));
        }
      });
    });
    const tags = defineTags(Object.fromEntries(Object.keys(registers).map((name) => [name, { writable: true }])));
    const wrong = [];
    for (const [name, tag] of Object.entries(tags))
      tag.subscribe(() => tag.quality === 'good' && tag.value !== registers[name].holding && wrong.push(name));
    const all = { ...PATIENT, timeout: 150, echo: echo !== 'ignores', ...options };
    closedAfter(connectModbus(`rtu+tcp://127.0.0.1:${port}`, tags, registers, all));
    return { tags, wrong };
  }
  const TWO = { a: { holding: 10, type: 'uint16' }, b: { holding: 20, type: 'uint16' } };

  test.each(['answers', 'refuses'])(
    'a late reply is not taken for the next, by a device that %s echoes',
    async (echo) => {
      let [reads, late] = [0, undefined];
      const deliver = (reply, send) => {
        if (reply[1] === 3 && ++reads % 3 === 0 && reads < 9) late = reply;
        else {
          send(Buffer.concat([late ?? Buffer.alloc(0), reply]));
          late = undefined;
        }
      };
      const { tags, wrong } = await start(TWO, deliver, { echo });
      await until(() => expect([reads > 12, tags.a.quality, tags.b.quality]).toEqual([true, 'good', 'good']));
      expect(wrong).toEqual([]);
    },
  );

  test('a device that ignores the echo works without it', async () => {
    const { tags } = await start(TWO, (reply, send) => send(reply), { echo: 'ignores' });
    await until(() => expect(valuesOf(tags)).toEqual({ a: 10, b: 20 }));
  });

  test('noise, a garbled reply and a silent unit spoil nothing else', async () => {
    let reads = 0;
    const deliver = (reply, send) => {
      if (reply[1] === 3 && ++reads === 2) reply[4] ^= 1;
      if (reply[0] !== 2) send(Buffer.concat([Buffer.of(0, 255), reply]));
    };
    const { tags, wrong } = await start({ ...TWO, dead: { ...TWO.a, unitId: 2 } }, deliver, { reconnectAfter: 100 });
    await until(() => expect([reads > 4, valuesOf(tags)]).toEqual([true, { a: 10, b: 20, dead: undefined }]));
    await until(() => expect(tags.dead.reason).toMatch(/no reply/));
    expect(wrong).toEqual([]);
  });

  test('an unanswered write ends the connection that might still deliver it, though other units work', async () => {
    const registers = { ...TWO, b: { ...TWO.b, unitId: 2 } };
    const { tags } = await start(registers, (reply, send) => reply[1] === 6 || send(reply));
    const reason = await until(async () => {
      expect(tags.b.quality).toBe('good');
      const { code } = await tags.a.write(1).catch((error) => error);
      expect(code).toBe('writeUnconfirmed');
      return tags.b.reason;
    });
    expect(reason).toMatch(/^rtu\+tcp:/);
  });
});

test.each([
  [{}, {}, /tag "x": give exactly one of coil/],
  [{}, { holding: 1 }, /tag "x": type is missing/],
  [{}, { holding: 1, type: 'real' }, /tag "x": type cannot be "real"/],
  [{}, { holding: 400_001, type: 'int16' }, /tag "x": holding cannot be 400001/],
  [{}, { holding: 65_535, type: 'int32' }, /tag "x": it runs past/],
  [{}, { holding: 1, type: 'int16', sclae: 2 }, /tag "x": there is no option "sclae"/],
  [{}, { holding: 1, type: 'int16', order: 'CDAB' }, /tag "x": order CDAB does not fit/],
  [{}, { coil: 1 }, /tag "x": the coil table holds booleans/],
  [{ writable: true }, { input: 1, type: 'int16' }, /tag "x": it is writable/],
  [{ writable: true, min: -5 }, { holding: 1, type: 'uint16' }, /tag "x": its min and max do not fit/],
  [{ type: 'string' }, { holding: 1 }, /tag "x": length is missing/],
  [{ staleAfter: 100 }, { holding: 1, type: 'int16' }, /tag "x": it is read every 250 ms/],
  [{}, { holding: 11, type: 'int16' }, /tag "x": holding 11 is also part of tag "y"/],
])('%j at %j is refused at start-up', (declaration, x, message) => {
  const tags = defineTags({ x: declaration, y: {} });
  const url = 'rtu:///no/such/port';
  expect(() => closedAfter(connectModbus(url, tags, { x, y: { holding: 10, type: 'float32' } }))).toThrow(message);
});

test('a wrong address or tag is refused, and an absent port is named', async () => {
  const tags = defineTags({ x: { type: 'boolean' } });
  expect(() => connectModbus('plc', tags, { x: { coil: 0 } })).toThrow(/use tcp:\/\/host:502/);
  expect(() => connectModbus('rtu:///no/such/port', tags, { z: { coil: 0 } })).toThrow(/there is no tag "z"/);
  const link = closedAfter(connectModbus('rtu:///no/such/port', tags, { x: { coil: 0 } }, PATIENT));
  await until(() => expect(link.problem).toMatch(/no such device|optional package/));
});
