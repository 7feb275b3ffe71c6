import assert from 'node:assert/strict';
import { type SpawnSyncOptions, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';

const LONGEST_COMMAND = 1_800_000;
export const LONGEST_WAIT = 300_000;

/** The programs' environment. Nothing of the checkout's own tools may help them. */
export const env: NodeJS.ProcessEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_PATH|NODE_OPTIONS|INIT_CWD|npm_(package|lifecycle|config_local_prefix))/.test(name),
  ),
);
env.PATH = env.PATH?.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

/** Runs a command, which must succeed. Gives what it printed, without colours. */
export function sh(cwd: string, command: string, ...args: string[]): string {
  const options: SpawnSyncOptions = { cwd, env, encoding: 'utf8', timeout: LONGEST_COMMAND, maxBuffer: 2 ** 26 };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  assert.equal(status, 0, `${command} ${args.join(' ')} failed in ${cwd}:\n${stdout}${stderr}`);
  return stripVTControlCharacters(String(stdout));
}

export interface Running {
  /** Waits for something to become true, and fails if the program ends first. */
  until(what: string, isTrue: () => unknown): Promise<void>;
  /** Waits for it to print something, and gives the match. */
  says(pattern: RegExp): Promise<string>;
}

/** Runs Node for as long as `use` takes, and then stops it. Returns its exit code. */
export async function whileRunning(cwd: string, args: string[], use: (running: Running) => unknown): Promise<unknown> {
  const child = spawn(process.execPath, args, { cwd, env, timeout: LONGEST_COMMAND, killSignal: 'SIGKILL' });
  const closed = once(child, 'close');
  let printed = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => {
      printed += text;
    });
  const output = (): string => stripVTControlCharacters(printed);
  const until: Running['until'] = async (what, isTrue) => {
    for (const deadline = Date.now() + LONGEST_WAIT; !(await isTrue()); await setTimeout(100)) {
      const isRunning = child.exitCode === null && child.signalCode === null;
      assert.ok(isRunning && Date.now() < deadline, `${args.join(' ')}: waited in vain for ${what}:\n${output()}`);
    }
  };
  const says: Running['says'] = async (pattern) => {
    await until(String(pattern), () => pattern.test(output()));
    return pattern.exec(output())?.[0] ?? '';
  };
  try {
    await use({ until, says });
  } finally {
    child.kill('SIGTERM');
  }
  return (await closed)[0];
}
