import { Buffer } from 'node:buffer';
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { stat } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import { LMDB_OPTIONS } from './lmdb-storage.ts';
import { CHECKSUM_BYTES } from './records.ts';

const DAMAGED = 3;
const CRASHES: readonly unknown[] = ['SIGSEGV', 'SIGBUS', 'SIGABRT', 'SIGILL', 'SIGFPE', 'SIGTRAP'];

// lmdb crashes on a damaged file, so another process reads it first. The program is text so that it survives bundling.
// Without prefixes it checks every record. For each prefix it prints an empty line, and the records that are whole.
const READER = `
const [library, path, ...prefixes] = process.argv.slice(1);
const { crc32 } = require('node:zlib');
const { writeSync } = require('node:fs');
const print = (line) => {
  for (let bytes = Buffer.from(line + '\\n'); bytes.length > 0; )
    try { bytes = bytes.subarray(writeSync(1, bytes)); } catch (error) { if (error.code !== 'EAGAIN') process.exit(1); }
};
const fail = (status, reason) => { writeSync(2, reason); process.exit(status); };
let opened = false;
try {
  const database = require(library).open({ path, readOnly: true, ...${JSON.stringify(LMDB_OPTIONS)} });
  opened = true;
  const { entryCount } = database.getStats();
  for (const start of prefixes.length > 0 ? prefixes : [undefined]) {
    if (start) print('');
    let count = 0;
    for (const { key, value } of database.getRange({ start, end: start && start + '~' })) {
      const whole = typeof key === 'string' && value.length > ${CHECKSUM_BYTES} &&
        value.readUInt32LE() === crc32(value.subarray(${CHECKSUM_BYTES}), crc32(key));
      if (!whole && !start) fail(${DAMAGED}, 'a record fails its checksum');
      if (whole && start) print(JSON.stringify([key, value.toString('base64')]));
      if (++count > entryCount) break;
    }
    if (!start && count !== entryCount) fail(${DAMAGED}, 'records are missing');
  }
} catch (error) {
  fail(opened || /MDB_(INVALID|CORRUPTED|PAGE_NOTFOUND|VERSION)/.test(error.message) ? ${DAMAGED} : 1, error.message);
}`;

function startReader(path: string, prefixes: readonly string[]): ChildProcessWithoutNullStreams {
  const library = createRequire(import.meta.url).resolve('lmdb');
  const env = { ...process.env, NODE_OPTIONS: '' };
  return spawn(process.execPath, ['-e', READER, '--', library, path, ...prefixes], { env });
}

/** Reads all of a database, and says how it is damaged, if it is. Throws if it cannot be read for another reason. */
export async function findDamage(path: string): Promise<string | undefined> {
  if ((await stat(path)).size === 0) return 'it is empty';
  const reader = startReader(path, []);
  let said = '';
  reader.stderr.on('data', (text) => {
    said = `${said}${text}`.slice(0, 200);
  });
  const [status, signal] = await once(reader, 'close');
  if (status === 0) return undefined;
  if (status === DAMAGED) return said.trim();
  if (CRASHES.includes(signal)) return 'it is cut short or garbled';
  throw new Error(said.trim() || `its check was ended by ${signal}`);
}

/** The records of a damaged database that are whole, as far as they can be reached. */
export async function* wholeRecords(path: string, prefixes: readonly string[]): AsyncGenerator<[string, Buffer]> {
  const reader = startReader(path, prefixes);
  reader.on('error', () => {}).stderr.resume();
  let begun = 0;
  try {
    for await (const line of createInterface({ input: reader.stdout }))
      if (line === '') begun++;
      else {
        const [key, text] = JSON.parse(line) as [string, string];
        yield [key, Buffer.from(text, 'base64')];
      }
  } finally {
    reader.kill();
  }
  // A crash costs only the rest of one prefix.
  if (begun > 0 && begun < prefixes.length) yield* wholeRecords(path, prefixes.slice(begun));
}
