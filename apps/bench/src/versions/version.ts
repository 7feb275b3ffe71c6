import { execFile } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { BOARD_BUS } from '../panels/board-model.ts';
import type { PanelFigures } from '../panels/play.ts';
import type { Job } from './probe.ts';

/** A compiled blitkit: the checkout, or an earlier one to compare it with. */
export interface Version {
  /** For the benchmark's own files. Imports of `blitkit` lead from here to that version. */
  readonly scratch: string;
  /** Its `blitkit` command. */
  readonly command: string;
}

/** The release that the targets are set against. */
export const FIRST_RELEASE = '87f64e3';

export const CHECKOUT: Version = { scratch: resolve('out/bench/scratch'), command: resolve('bin/blitkit.js') };

export async function runProgram(program: string, args: readonly string[], cwd?: string): Promise<string> {
  return (await promisify(execFile)(program, args, { cwd })).stdout;
}

async function install(commit: string): Promise<string> {
  const hash = await runProgram('git', ['rev-parse', '--verify', '--end-of-options', `${commit}^{commit}`]).catch(
    () => {
      throw new Error(`${commit} is neither a commit nor a folder where blitkit is installed`);
    },
  );
  const folder = resolve('out/bench-versions', hash.trim());
  // npm writes this last.
  if (existsSync(join(folder, 'package-lock.json'))) return folder;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
  await runProgram('npm', ['install', `git+${pathToFileURL('.').href}#${hash.trim()}`], folder);
  return folder;
}

/** The version that is installed in a folder, or that of a commit, which is installed once. */
export async function findVersion(folderOrCommit: string): Promise<Version> {
  const command = 'node_modules/blitkit/bin/blitkit.js';
  const folder = existsSync(join(folderOrCommit, command)) ? resolve(folderOrCommit) : await install(folderOrCommit);
  return { scratch: join(folder, 'blitkit-bench'), command: join(folder, command) };
}

/** Does a job on each version at the same time, so that a busy spell on the machine falls on all. */
export function probe(versions: readonly Version[], name: Job['name'], seconds = 0): Promise<PanelFigures[]> {
  const job: Job = { name, seconds, transactionCharge: BOARD_BUS.transactionCharge };
  return Promise.all(
    versions.map(async ({ scratch }) => {
      const file = join(scratch, 'probe.mjs');
      mkdirSync(scratch, { recursive: true });
      copyFileSync('out/bench/probe.js', file);
      return JSON.parse(await runProgram(process.execPath, [file, JSON.stringify(job)]));
    }),
  );
}
