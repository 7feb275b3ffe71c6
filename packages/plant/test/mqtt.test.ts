import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { defineTags } from 'blitkit/plant';
import { connectMqtt } from 'blitkit/plant/node';
import mqtt from 'mqtt';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findProgram, hasPrograms } from '../../../test/programs.ts';
import { closedAfter, listen, proxyTo, startProgram, temporaryFolder, until, valuesOf } from './helpers.ts';

const OPTIONS = { timeout: 20_000, staleAfter: 600_000, reconnectAfter: 10, onStatus() {} };
const TOPICS = {
  level: { topic: 'level', scale: 0.1 },
  zone: { topic: 'state', json: 'zones.1.temperature' },
  door: { topic: 'state', json: 'door', on: 'OPEN', off: 'SHUT' },
  setpoint: { topic: 'state', json: 'setpoint', writeTopic: 'command' },
  note: { topic: 'note', writeTopic: 'note', confirm: 'broker' },
};
const STATE = { zones: [{}, { temperature: 81.5 }], door: 'SHUT', setpoint: 20 };
const declare = () =>
  defineTags({
    level: {},
    zone: {},
    door: { type: 'boolean' },
    setpoint: { writable: true },
    note: { type: 'string', writable: true },
  });

async function startBroker(settings = 'allow_anonymous true') {
  const file = join(temporaryFolder(), 'mosquitto.conf');
  for (let tries = 1; ; tries++) {
    const free = await listen(() => {});
    await free.close();
    writeFileSync(file, `user ${userInfo().username}\nlistener ${free.port} 127.0.0.1\n${settings}\n`);
    try {
      await startProgram(findProgram('mosquitto'), ['-c', file], /running/);
      return free.port;
    } catch (error) {
      // Another test may have taken the port meanwhile.
      if (tries === 5) throw error;
    }
  }
}

async function connectDevice(url, options = {}) {
  const client = await mqtt.connectAsync(url, { reconnectPeriod: 0, ...options });
  onTestFinished(() => client.endAsync(true));
  const commands = [];
  client.on('error', () => {}).on('message', (_, payload) => commands.push(String(payload)));
  await client.subscribeAsync('command');
  const report = (topic, value, retain = false) =>
    client.publishAsync(topic, typeof value === 'string' ? value : JSON.stringify(value), { retain, qos: 1 });
  return { commands, report };
}

describe.runIf(hasPrograms('the MQTT tests', 'mosquitto', 'mosquitto_passwd', 'openssl'))('against mosquitto', () => {
  async function start(options = {}) {
    const port = await startBroker();
    const [device, proxy, tags] = [await connectDevice(`mqtt://127.0.0.1:${port}`), await proxyTo(port), declare()];
    await device.report('state', STATE, true);
    await device.report('note', 'old', true);
    closedAfter(connectMqtt(`mqtt://127.0.0.1:${proxy.port}`, tags, TOPICS, { ...OPTIONS, ...options }));
    await until(() => expect([tags.zone.value, tags.note.value]).toEqual([81.5, 'old']));
    const refresh = () =>
      until(async () => {
        await device.report('state', STATE);
        expect(tags.setpoint.quality).toBe('good');
      });
    return { device, proxy, tags, refresh };
  }

  test.each([4, 5])('a retained value is stale, and a bad payload bad (protocol %i)', async (protocolVersion) => {
    const { device, tags } = await start({ protocolVersion });
    expect(tags.zone.quality).toBe('stale');
    await expect(tags.setpoint.write(1)).rejects.toMatchObject({ code: 'notCurrent' });
    await device.report('state', STATE, true);
    await device.report('level', ' 12 ');
    await until(() => expect(valuesOf(tags)).toMatchObject({ level: 1.2, zone: 81.5, door: false }));
    expect(tags.zone.quality).toBe('good');
    for (const payload of ['', '0x10', '1,5', '1e999']) {
      await device.report('level', '1');
      await until(() => expect(tags.level.quality).toBe('good'));
      await device.report('level', payload);
      await until(() => expect(tags.level.quality).toBe('bad'));
    }
    await device.report('state', { door: 'OPEN', setpoint: null });
    await until(() => expect(valuesOf(tags)).toMatchObject({ zone: undefined, door: true, setpoint: undefined }));
    expect(tags.zone.reason).toBe('state: the payload has no zones.1.temperature');
    await device.report('state', '{');
    await until(() => expect(tags.door.quality).toBe('bad'));
  });

  test("a write waits for the device's report, or for the broker if told to", async () => {
    const { device, tags, refresh } = await start();
    await refresh();
    let confirmed = false;
    const written = tags.setpoint.write(30).then(() => (confirmed = true));
    await until(() => expect(device.commands).toEqual(['{"setpoint":30}']));
    await device.report('state', STATE);
    await device.report('note', 'fresh');
    await until(() => expect(tags.note.value).toBe('fresh'));
    expect(confirmed).toBe(false);
    await device.report('state', { ...STATE, setpoint: 30 });
    await written;
    await tags.note.write('mine');
    await until(() => expect(tags.note.value).toBe('mine'));
  });

  test('a command that is lost with its connection is not sent on the next', async () => {
    const { device, proxy, tags, refresh } = await start();
    await refresh();
    proxy.up = () => {
      proxy.up = proxy.pass;
      proxy.cut();
    };
    await expect(tags.setpoint.write(30)).rejects.toMatchObject({ code: 'writeUnconfirmed' });
    await refresh();
    void tags.setpoint.write(31).catch(() => {});
    await until(() => expect(device.commands).toEqual(['{"setpoint":31}']));
  });

  test('a broker that falls silent is noticed', async () => {
    const { proxy, tags, refresh } = await start({ timeout: 1000 });
    await refresh();
    proxy.down = () => {};
    await until(() => expect(tags.setpoint.quality).toBe('stale'));
  });

  test('TLS checks the broker, and the broker checks the password', async () => {
    const folder = temporaryFolder();
    const [cert, key, passwords] = ['cert.pem', 'key.pem', 'passwords'].map((name) => join(folder, name));
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=broker';
    const files = ['-addext', 'subjectAltName=IP:127.0.0.1', '-keyout', key, '-out', cert];
    execFileSync('openssl', [...request.split(' '), ...files], { stdio: 'ignore' });
    execFileSync(findProgram('mosquitto_passwd'), ['-b', '-c', passwords, 'panel', 'right'], { stdio: 'ignore' });
    chmodSync(passwords, 0o600);
    const url = `mqtts://127.0.0.1:${await startBroker(`certfile ${cert}\nkeyfile ${key}\npassword_file ${passwords}`)}`;
    const right = { ca: readFileSync(cert), username: 'panel', password: 'right' };
    await (await connectDevice(url, right)).report('level', '5', true);
    const open = (changes, tags = declare()) =>
      closedAfter(connectMqtt(url, tags, TOPICS, { ...OPTIONS, reconnectAfter: 600_000, ...right, ...changes }));
    const tags = declare();
    const [, untrusted, refused] = [open({}, tags), open({ ca: undefined }), open({ password: 'wrong' })];
    await until(() => expect(tags.level.value).toBe(0.5));
    await until(() => expect(untrusted.problem).toMatch(/self.signed/));
    await until(() => expect(refused.problem).toMatch(/not authorized/i));
  });
});

test('bad topics and addresses are refused at start-up', async () => {
  const host = `127.0.0.1:${(await listen(() => {})).port}`;
  const attempt =
    (topics, url = `mqtt://${host}`, options = {}) =>
    () =>
      closedAfter(connectMqtt(url, declare(), topics, options));
  expect(attempt({ level: { topic: 'a/#' } })).toThrow(/tag "level": topic cannot be "a\/#"/);
  expect(attempt({ setpoint: { topic: 'a' } })).toThrow(/tag "setpoint": writeTopic is missing/);
  expect(attempt({ setpoint: { topic: 'a', writeTopic: 'a' } })).toThrow(/tag "setpoint": on one topic/);
  expect(attempt({ door: { topic: 'a', on: 'ON' } })).toThrow(/tag "door": on and off/);
  expect(attempt(TOPICS, `mqtt://panel:secret@${host}`)).toThrow(/^(?!.*secret).*credentials as options/);
  expect(attempt(TOPICS, `mqtts://${host}`, { ca: 'ca.pem' })).toThrow(/contents of a PEM file/);
});
