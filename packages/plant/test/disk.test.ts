import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { access } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { ManualClock, seededRandom } from '@blitkit/core';
import { connectLink, definePlant, defineStore, defineTags } from 'blitkit/plant';
import { exportCsv, openPlant } from 'blitkit/plant/node';
import { describe, expect, test, vi } from 'vitest';
import { LMDB_OPTIONS, LmdbStorage } from '../src/disk/lmdb-storage.ts';
import { csvLine } from '../src/export/csv.ts';
import { closedAfter, entries, startProgram, temporaryFolder } from './helpers.ts';

// Permissions cannot make a file read-only for root, which the tests may run as.
vi.mock('node:fs/promises', async (original) => {
  const actual = await original();
  return { ...actual, access: vi.fn(actual.access) };
});

const NOON = Date.UTC(2026, 5, 1, 12);

async function boot(folder, { wall = NOON, ...options } = {}) {
  const tags = defineTags({ level: { unit: 'm' }, running: { type: 'boolean' } });
  const recipes = defineStore('recipes', { initial: [] });
  const plant = definePlant({
    tags,
    alarms: { high: { message: '=High', tag: tags.level, above: 100, latch: true } },
    history: { tags: [tags.level, tags.running] },
    stores: [recipes],
    roles: { engineer: { initialPin: '2222' } },
  });
  const clock = new ManualClock();
  let feed;
  const connect = (given) => {
    feed = given;
    return { close() {} };
  };
  connectLink(tags, { name: 'test', connect }, { clock, onStatus() {} });
  const opened = closedAfter(await openPlant(plant, { folder, clock, wallTime: () => wall + clock.now(), ...options }));
  const record = async (...levels) => {
    for (const level of levels) {
      feed.set(tags.level, level);
      await clock.advance(1000);
    }
  };
  const alarms = () => plant.alarms.list.map(({ name }) => name).sort();
  return { plant, recipes, record, alarms, close: opened.close };
}

async function filledFolder() {
  const folder = temporaryFolder();
  const { recipes, record, close } = await boot(folder);
  await record(1, 200, 3.5);
  await recipes.set([{ name: '=cmd|a', heat: -5 }]);
  await close();
  return { folder, file: join(folder, 'plant.mdb') };
}

test('stores, alarms, journals, history and PINs outlast a restart, and no PIN is on disk', async () => {
  const { folder, file } = await filledFolder();
  const first = await boot(folder, { wall: NOON + 60_000 });
  await first.plant.access.logIn('engineer', '2222');
  await first.plant.access.changePin('engineer', '86753090');
  await first.close();
  const { plant, recipes, alarms } = await boot(folder, { wall: 0 });
  expect(recipes.get()).toEqual([{ name: '=cmd|a', heat: -5 }]);
  expect(alarms()).toEqual(['high', 'panel.clockNotSet']);
  expect(entries(plant.journals.alarms)[0]).toMatchObject({ event: 'raised', time: NOON + 1000, to: 200 });
  expect(plant.history.read('level', NOON, NOON + 9000, 0).map(({ last }) => last)).toEqual([1, 200, 3.5]);
  expect(await plant.access.logIn('engineer', '2222')).toBe('wrong');
  expect(await plant.access.logIn('engineer', '86753090')).toBe('ok');
  expect(readFileSync(file).includes('86753090')).toBe(false);
});

// Panels in the field have such files: never make this one anew. It is of a 64-bit host.
test.runIf(/64/.test(process.arch))('a database of format 1 opens whole', async () => {
  const folder = temporaryFolder();
  const packed = readFileSync(join(import.meta.dirname, 'fixtures/format-1.mdb.gz'));
  writeFileSync(join(folder, 'plant.mdb'), gunzipSync(packed));
  const { plant, recipes, alarms } = await boot(folder, { wall: NOON + 60_000 });
  expect([recipes.get(), alarms()]).toEqual([[{ name: 'Öl', heat: -5 }], ['high']]);
  expect(entries(plant.journals.alarms)[0]).toMatchObject({ event: 'raised', time: NOON + 1000, to: 200 });
  expect(entries(plant.journals.changes).at(-2)).toMatchObject({ event: 'pinChanged', by: 'engineer' });
  expect(plant.history.read('level', NOON, NOON + 9000, 0).map(({ last }) => last)).toEqual([1, 200, 3.5]);
  expect(await plant.access.logIn('engineer', '86753090')).toBe('ok');
});

test.each([
  ['emptied', (file) => truncateSync(file, 0)],
  ['cut short', (file) => truncateSync(file, 9000)],
  ['replaced', (file) => writeFileSync(file, 'not a database')],
  ['garbled', (file) => writeFileSync(file, readFileSync(file).fill(0x55, 8192))],
])('a file that is %s is set aside unchanged, with an alarm', async (_, damage) => {
  const { folder, file } = await filledFolder();
  damage(file);
  const bytes = readFileSync(file);
  writeFileSync(join(folder, 'plant.damaged-1.mdb'), 'earlier');
  const { recipes, alarms, plant } = await boot(folder);
  expect(alarms()).toEqual(['panel.initialPins', 'panel.storageDamaged']);
  expect(plant.alarms.get('panel.storageDamaged').detail).toContain('plant.damaged-2.mdb');
  await recipes.set([{ name: 'new' }]);
  expect(readFileSync(join(folder, 'plant.damaged-2.mdb')).equals(bytes)).toBe(true);
  expect(readFileSync(join(folder, 'plant.damaged-1.mdb'), 'utf8')).toBe('earlier');
});

test('one changed byte is noticed, and all the other records are rescued', async () => {
  const { folder, file } = await filledFolder();
  writeFileSync(file, readFileSync(file, 'latin1').replaceAll('"event":"raised"', '"event":"raiseD"'), 'latin1');
  const { plant, recipes, alarms } = await boot(folder, { wall: NOON + 60_000 });
  expect(alarms()).toEqual(expect.arrayContaining(['high', 'panel.storageDamaged']));
  expect(recipes.get()).toHaveLength(1);
  expect(plant.history.read('level', NOON, NOON + 9000, 0)).toHaveLength(3);
  expect(entries(plant.journals.alarms).map(({ event }) => event)).not.toContain('raiseD');
});

test('a folder that cannot be made is an alarm, and all is saved once it can be', async () => {
  const blocker = join(temporaryFolder(), 'disk');
  writeFileSync(blocker, '');
  const first = await boot(join(blocker, 'data'));
  await expect(first.recipes.set([{ name: 'kept' }])).rejects.toMatchObject({ code: 'notSaved' });
  expect(first.plant.alarms.get('panel.storageFailed').state).toBe('unacknowledged');
  rmSync(blocker);
  await first.plant.save();
  expect(first.plant.alarms.get('panel.storageFailed').state).toBe('returned');
  await first.close();
  expect((await boot(join(blocker, 'data'))).recipes.get()).toEqual([{ name: 'kept' }]);
});

test('a read-only disk is an alarm, and the panel runs on what is stored', async () => {
  const { folder, file } = await filledFolder();
  const bytes = readFileSync(file);
  access.mockRejectedValueOnce(new Error('EROFS: read-only file system'));
  const { plant, recipes, alarms, close } = await boot(folder, { wall: NOON + 60_000 });
  await expect(recipes.update((list) => list.push({ name: 'new' }))).rejects.toMatchObject({ code: 'notSaved' });
  expect([recipes.get().length, alarms()]).toEqual([2, ['high', 'panel.storageFailed']]);
  expect(plant.alarms.get('panel.storageFailed').detail).toMatch(/EROFS.*restart/);
  await close();
  expect(readFileSync(file).equals(bytes)).toBe(true);
});

test.runIf(process.platform === 'linux')('a full disk is an alarm, and the panel runs on', async () => {
  const [folder, program] = [temporaryFolder(), join(import.meta.dirname, 'servers/fill-disk.ts')];
  const command = [
    '-c',
    'ulimit -f 1024 && exec "$@"',
    'sh',
    'env',
    'TSX_DISABLE_CACHE=1',
    process.execPath,
    '--import',
    'tsx',
  ];
  const { match, stop } = await startProgram('sh', [...command, program, folder], /result: (.*)\n/);
  const [saved, code, state] = JSON.parse(match[1]);
  expect([code, state]).toEqual(['notSaved', 'unacknowledged']);
  await stop();
  const { recipes, alarms } = await boot(folder);
  expect([saved > 0, recipes.get().length, alarms().includes('panel.storageDamaged')]).toEqual([true, saved, false]);
});

test.runIf(process.platform === 'linux')('a second panel is refused the folder', async () => {
  const folder = temporaryFolder();
  await boot(folder);
  await expect(boot(folder)).rejects.toThrow(/another panel is using/);
});

test('a reader that is killed does not make the file grow', async () => {
  const folder = temporaryFolder();
  const [{ recipes }, path] = [await boot(folder), join(folder, 'plant.mdb')];
  const options = JSON.stringify({ path, readOnly: true, ...LMDB_OPTIONS });
  const library = JSON.stringify(createRequire(import.meta.url).resolve('lmdb'));
  const program = `require(${library}).open(${options}).get('format'); process.kill(process.pid, 'SIGKILL');`;
  expect(spawnSync(process.execPath, ['-e', program]).stderr).toHaveLength(0);
  for (let save = 0; save < 100; save++) await recipes.set([save]);
  expect(statSync(path).size / 4096).toBeLessThan(100);
});

test('a later format is refused, and left alone', async () => {
  const { folder, file } = await filledFolder();
  const storage = await LmdbStorage.open(file);
  await storage.commit(new Map([['format', Buffer.from('2')]]));
  await storage.close();
  const bytes = readFileSync(file);
  await expect(boot(folder)).rejects.toThrow(/its format is 2, and this blitkit reads 1/);
  expect([readFileSync(file).equals(bytes), readdirSync(folder).length]).toEqual([true, 2]);
});

test('past its size, the oldest history goes and the stores stay', async () => {
  const folder = temporaryFolder();
  const { plant, recipes, record } = await boot(folder, { maxMegabytes: 1, saveEvery: 1e9 });
  await recipes.set([{ name: 'kept' }]);
  const random = seededRandom(1);
  for (let hour = 0; hour < 30; hour++) {
    await record(...Array.from({ length: 3600 }, random));
    await plant.save();
  }
  const kept = plant.history.read('level', NOON, plant.now(), 3_600_000);
  expect([kept[0].start > NOON + 3_600_000, kept.at(-1).end > plant.now() - 3_600_000]).toEqual([true, true]);
  expect(readFileSync(join(folder, 'plant.mdb')).length).toBeLessThan(2 * 2 ** 20);
  expect(recipes.get()).toHaveLength(1);
});

describe('export', () => {
  async function lines(...args) {
    let text = '';
    for await (const piece of exportCsv(...args)) text += piece;
    expect(text[0]).toBe('\ufeff');
    return text.slice(1).split('\r\n').slice(0, -1);
  }

  test('writes history, journals and stores', async () => {
    const { folder } = await filledFolder();
    const later = await boot(folder, { wall: NOON + 86_400_000 * 3 });
    await later.record(7);
    await later.close();
    expect(await lines(folder, 'history')).toEqual([
      'time,level (m),running',
      '2026-06-01T12:00:01.000Z,1,',
      '2026-06-01T12:00:02.000Z,200,',
      '2026-06-01T12:00:03.000Z,3.5,',
      '2026-06-04T12:00:01.000Z,7,',
    ]);
    const options = { tags: ['level'], every: 60_000, to: NOON + 9000, separator: ';' };
    expect(await lines(folder, 'history', options)).toEqual([
      'time;level (m);level min (m);level max (m)',
      '2026-06-01T12:00:00.000Z;3,5;1;200',
    ]);
    expect((await lines(folder, 'alarms'))[1]).toBe("2026-06-01T12:00:01.000Z,raised,high,'=High,medium,200,m,,");
    expect(await lines(folder, 'changes', { from: NOON + 9000 })).toHaveLength(2);
    expect(await lines(folder, 'stores')).toEqual([
      'store,path,value',
      "recipes,'0.name,'=cmd|a",
      "recipes,'0.heat,-5",
    ]);
    await expect(lines(folder, 'history', { tags: ['flow'] })).rejects.toThrow(/no history of tag "flow"/);
  });

  test('makes no database where there is none', async () => {
    const folder = join(temporaryFolder(), 'absent');
    await expect(lines(folder, 'alarms')).rejects.toThrow(/there is no such database/);
    expect(existsSync(folder)).toBe(false);
  });

  test.each([
    ['Öl 7', 'Öl 7'],
    ['=1+1', "'=1+1"],
    [' +1', "' +1"],
    ['@a', "'@a"],
    ['007', "'007"],
    ['TRUE', "'TRUE"],
    ['Mar 1', "'Mar 1"],
    ['a;=b', `"a;'=b"`],
    ['a "b"\n-c', `"a ""b""\n'-c"`],
  ])('%j stays text in a spreadsheet', (text, cell) => {
    expect(csvLine([text, -1], ',')).toBe(`${cell},-1\r\n`);
  });
});
