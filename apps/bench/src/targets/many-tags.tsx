import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { systemClock } from '@blitkit/driver';
import { definePlant, defineTags } from '@blitkit/plant';
import { connectModbus, openPlant, type Register } from '@blitkit/plant/node';
import { AlarmBanner, PlantProvider, Readout, Row } from '@blitkit/widgets';
import { Meter } from '../meter.ts';
import { liveMegabytes } from '../statistics.ts';
import { appWorkload } from '../workloads/app-workload.ts';
import { times } from '../workloads/times.ts';
import type { Figure } from './figure.ts';

const [TAGS, ALARMS, SHOWN, HERTZ] = [2000, 200, 20, 10];
const [WARM_UP, SAMPLES, SAMPLE_TIME] = [15_000, 6, 5000];

/** A controller, in a process of its own. Every value differs from its last: floats below register 2,000, and then integers. */
const CONTROLLER = `
const reads = new Map();
const server = require('node:net').createServer({ noDelay: true }, (socket) => socket.on('error', () => {}).on('data', (request) => {
  const [address, count] = [request.readUInt16BE(8), request.readUInt16BE(10)];
  const turn = reads.set(address, (reads.get(address) ?? 0) + 1).get(address);
  const reply = Buffer.alloc(9 + 2 * count);
  reply.set([...request.subarray(0, 4), 0, 3 + 2 * count, request[6], request[7], 2 * count]);
  for (let at = 0; at < count; at += address + at < ${TAGS} ? 2 : 1) {
    const tenths = 200 + ((address + at + 3 * turn) % 700);
    if (address + at < ${TAGS}) reply.writeFloatBE(tenths / 10 + Math.random() / 50, 9 + 2 * at);
    else reply.writeInt16BE(tenths, 9 + 2 * at);
  }
  socket.write(reply);
}));
server.listen(0, '127.0.0.1', () => process.stdout.write(String(server.address().port)));
process.stdin.on('end', process.exit).resume();`;

const named = <Value,>(count: number, make: (n: number) => Value): Record<string, Value> =>
  Object.fromEntries(times(count, (n) => [`Tag ${n}`, make(n)]));

const registerOf = (n: number): Register =>
  n < TAGS / 2 ? { input: 2 * n, type: 'float32' } : { input: TAGS / 2 + n, type: 'int16', scale: 0.1 };

/** A whole panel in real time: Modbus TCP, alarms, history on disk, and readouts that all change at each poll. */
export async function manyTagsFigures(): Promise<Figure[]> {
  const tags = defineTags(named(TAGS, () => ({ unit: '°C', decimals: 1 })));
  const all = Object.values(tags);
  const shown = times(SHOWN, (n) => all[(n * TAGS) / SHOWN]);
  const alarms = named(ALARMS, (n) => ({ message: 'Too hot', tag: all[(n * TAGS) / ALARMS], above: 95 }));
  const plant = definePlant({ tags, alarms, history: { tags: shown } });
  const element = (
    <PlantProvider plant={plant}>
      <Row flexWrap="wrap" padding={8}>
        {shown.map((tag) => (
          <Readout key={tag.name} tag={tag} width="25%" height={50} font="title" />
        ))}
      </Row>
      <AlarmBanner />
    </PlantProvider>
  );
  const meter = new Meter();
  const screen = await appWorkload('tags', 0, () => ({ element, change(): void {} }), { clock: systemClock }).open(
    meter,
  );
  meter.detach();
  const folder = mkdtempSync(join(tmpdir(), 'blitkit-bench-'));
  const storage = await openPlant(plant, { folder });
  const controller = spawn(process.execPath, ['-e', CONTROLLER]);
  const [port] = await once(controller.stdout, 'data');
  const link = connectModbus(`tcp://127.0.0.1:${port}`, tags, named(TAGS, registerOf), {
    interval: 1000 / HERTZ,
    onStatus(): void {},
  });
  const changes = (): number => all.reduce((sum, { version }) => sum + version, 0);
  try {
    await setTimeout(WARM_UP);
    const heap = [liveMegabytes()];
    const total = { seconds: 0, processor: 0, changes: 0, frames: 0 };
    screen.display.on('frame', () => total.frames++);
    // The collections that measure the heap are left out of the time.
    for (let sample = 0; sample < SAMPLES; sample++) {
      const [start, usage, before] = [performance.now(), process.cpuUsage(), changes()];
      await setTimeout(SAMPLE_TIME);
      const { user, system } = process.cpuUsage(usage);
      total.processor += (user + system) / 1e6;
      total.seconds += (performance.now() - start) / 1000;
      total.changes += changes() - before;
      heap.push(liveMegabytes());
    }
    await screen.step(1);
    const name = `${TAGS.toLocaleString('en')} Modbus tags at ${HERTZ} Hz, ${SHOWN} on screen`;
    const missed = 100 * Math.max(0, 1 - total.changes / (TAGS * HERTZ * total.seconds));
    return [
      { name: `${name}: % of a core`, value: (100 * total.processor) / total.seconds, limit: 20 },
      { name: `${name}: % of the readings missed`, value: missed, limit: 1 },
      { name: `${name}: frames a second`, value: total.frames / total.seconds },
      {
        name: `${name}: most MB of heap gained in ${Math.round(total.seconds)} s`,
        value: Math.max(...heap) - heap[0],
        limit: 1,
      },
    ];
  } finally {
    await link.close();
    controller.kill();
    await Promise.all([screen.close(), storage.close()]);
    rmSync(folder, { recursive: true });
  }
}
