import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** Whether some tests can run, given what they miss. Says why not; under BLITKIT_REQUIRE_TOOLS, as in CI, it throws. */
export function canRun(tests: string, missing: string | false | undefined): boolean {
  if (missing && process.env.BLITKIT_REQUIRE_TOOLS) throw new Error(`${tests} need ${missing}`);
  if (missing) process.stderr.write(`Skipped ${tests}: they need ${missing}.\n`);
  return !missing;
}

/** The same for tests that need all of these programs. */
export function hasPrograms(tests: string, ...names: string[]): boolean {
  return canRun(tests, names.filter((name) => !findProgram(name)).join(' and '));
}
