import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { connectMqtt, type Topics } from 'blitkit/plant/node';
import mqtt, { type MqttClient } from 'mqtt';
import { below, listen, type OpenRoute, startProgram } from './route.ts';
import { LINK_OPTIONS, TIMEOUT, type Witness } from './witness.ts';

const TOPICS: Topics<Witness['tags']> = {
  a: { topic: 'a' },
  b: { topic: 'b' },
  c: { topic: 'state', json: 'c' },
  d: { topic: 'state', json: 'd' },
  command: { topic: 'command/state', writeTopic: 'command' },
};

/** A device on mosquitto. The panel reaches the broker through a proxy, which can hold up either direction. */
export const mqttRoute: OpenRoute = async (witness, random, folder) => {
  const free = await listen(() => {});
  await free.close();
  const settings = join(folder, 'mosquitto.conf');
  const lines = [
    `user ${userInfo().username}`,
    `listener ${free.port} 127.0.0.1`,
    'allow_anonymous true',
    'set_tcp_nodelay true',
  ];
  writeFileSync(settings, `${lines.join('\n')}\n`);
  let [command, reporting] = [0, true];
  let device: MqttClient;

  function report(retain = false): void {
    if (!reporting || !device.connected) return;
    for (const name of ['a', 'b'] as const) device.publish(name, String(witness.measure(name, !retain)), { retain });
    device.publish('state', JSON.stringify({ c: witness.measure('c', !retain), d: witness.measure('d', !retain) }), {
      retain,
    });
    if (!retain) device.publish('command/state', String(command));
  }

  let down = true;
  async function startBroker(): Promise<() => Promise<unknown>> {
    const stop = await startProgram('mosquitto', ['-c', settings], /running/);
    device = await mqtt.connectAsync(`mqtt://127.0.0.1:${free.port}`, { reconnectPeriod: 0 });
    device
      .on('error', () => {})
      .on('message', (_topic, payload) => {
        command = Number(payload);
        witness.arrived(command);
        report();
      });
    // Each new session of the panel gets these old values first.
    report(true);
    await device.subscribeAsync('command');
    down = false;
    return () => {
      down = true;
      device.end(true);
      return stop();
    };
  }

  let stopBroker = await startBroker();
  const reports = setInterval(report, 25);
  const held = { up: Promise.resolve(), down: Promise.resolve() };
  let onCommand: (() => void) | undefined;
  const proxy = await listen((near) => {
    if (down) return void near.resetAndDestroy();
    const far = connect({ port: free.port, host: '127.0.0.1', noDelay: true }).on('error', () => {});
    near.on('close', () => far.destroy());
    far.on('close', () => near.destroy());
    far.on('data', (bytes) => void held.down.then(() => near.write(bytes)));
    near.on('data', (bytes: Buffer) => {
      if (bytes.includes('command') && bytes[0] >> 4 === 3) onCommand?.();
      void held.up.then(() => far.write(bytes));
    });
  });
  const link = connectMqtt(`mqtt://127.0.0.1:${proxy.port}`, witness.tags, TOPICS, LINK_OPTIONS);

  /** Strikes as the next command leaves the panel. */
  const strike = (fault: () => unknown) => (): Promise<unknown> =>
    new Promise((over) => {
      onCommand = () => {
        onCommand = undefined;
        over(fault());
      };
    });
  const holdUp = (directions: readonly (keyof typeof held)[], timeouts: number): Promise<void> => {
    const over = sleep(random() * timeouts * TIMEOUT);
    for (const direction of directions) held[direction] = over;
    return over;
  };
  const reset = (): void => {
    for (const socket of proxy.sockets) socket.resetAndDestroy();
  };
  const garbled = (value: number): (string | Buffer)[] => [
    '',
    `${value}x`,
    `${value} ${value}`,
    `{"c":${value},"d"`,
    Buffer.of(0x31, 0xff),
  ];
  const faults = {
    'a reset before a command arrives': strike(reset),
    'a reset after it arrives': strike(() => holdUp(['down'], 0.5).then(reset)),
    'a cut cable': strike(() => holdUp(['up', 'down'], 6)),
    'a slow command': strike(() => holdUp(['up'], 2)),
    'late reports': strike(() => holdUp(['down'], 4)),
    'a silent device': strike(async () => {
      reporting = false;
      await sleep(random() * 8 * TIMEOUT);
      reporting = true;
    }),
    'a garbled payload': strike(() => {
      for (const topic of ['a', 'state', 'command/state'])
        device.publish(topic, garbled(witness.measure('a', false))[below(random, 5)]);
    }),
    'a garbled packet': strike(() => {
      for (const socket of proxy.sockets) socket.write(Buffer.of(below(random, 256), 0xff, 0xff, 0xff, 0xff, 0xff));
    }),
    'a restart': strike(async () => {
      await stopBroker();
      await sleep(random() * 2 * TIMEOUT);
      stopBroker = await startBroker();
    }),
  };
  return {
    faults,
    async close(): Promise<void> {
      clearInterval(reports);
      await link.close();
      await proxy.close();
      await stopBroker();
    },
  };
};
