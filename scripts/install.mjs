// Installs the workspace if it is missing or out of date, so that each npm script works alone on a fresh clone.
// Plain JavaScript, because it runs before tsx is there.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

/** @type {URL} */
const root = new URL('..', import.meta.url);
/** @type {URL} */
const stamp = new URL('node_modules/.installed-lockfile', root);
/** @type {string} */
const lockfile = readFileSync(new URL('pnpm-lock.yaml', root), 'utf8');

// `prepare` runs within an install too, by npm as well as by pnpm, and must not start another.
/** @type {boolean} */
const needed = process.argv.includes('--if-empty')
  ? !existsSync(new URL('node_modules/tsx', root))
  : !existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockfile;

if (needed) {
  // pnpm 11 does not run on Node 20. Its output goes to stderr, to keep a command's own output clean.
  const install = 'npx -y pnpm@10.34.10 install --frozen-lockfile --config.confirm-modules-purge=false';
  const { status } = spawnSync(install, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, lockfile);
}
