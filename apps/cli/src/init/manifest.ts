import { existsSync, readdirSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { BlitkitError, decodeText, messageOf } from '@blitkit/core';
import { ownFolder, ownManifest, readUserFile } from '@blitkit/core/node';

type Table = Readonly<Record<string, string>>;

export interface Manifest {
  readonly scripts?: Table;
  readonly dependencies?: Table;
  readonly devDependencies?: Table;
  readonly [field: string]: unknown;
}

const SCRIPTS: Table = {
  start: 'blitkit gallery src',
  test: 'tsc && vitest run',
  watch: 'blitkit run src/app.tsx --watch --png app.png --plc simulated',
  shot: 'blitkit shot src/app.tsx app.png --simulate',
  build: 'blitkit build src/app.tsx --out dist',
};

/** A folder's package.json, or nothing if it has none. */
export async function readManifest(folder: string): Promise<Manifest | undefined> {
  const path = join(folder, 'package.json');
  if (!existsSync(path)) return undefined;
  const text = decodeText(await readUserFile(path, 16));
  try {
    const manifest: unknown = JSON.parse(text);
    if (typeof manifest !== 'object' || !manifest || Array.isArray(manifest)) throw new Error('it is not an object');
    return manifest as Manifest;
  } catch (error) {
    throw new BlitkitError(`${path}: cannot be understood: ${messageOf(error)}`, { cause: error });
  }
}

/** Where the running copy was installed from, if a project installed it. */
export async function installedFrom(): Promise<string | undefined> {
  const at = ownFolder().indexOf(`${sep}node_modules${sep}`);
  if (at < 0) return undefined;
  const project = ownFolder().slice(0, at);
  const manifest = await readManifest(project);
  const source = manifest?.dependencies?.blitkit ?? manifest?.devDependencies?.blitkit;
  return source?.startsWith('file:') ? `file:${resolve(project, source.slice('file:'.length))}` : source;
}

/** Whether a folder holds code whose meaning depends on the `type` in its package.json. A script may have no extension. */
function holdsScripts(folder: string): boolean {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return entries.some((entry) => {
    if (!entry.isDirectory()) return /\.[jt]sx?$/.test(entry.name) || basename(folder) === 'bin';
    return !['node_modules', '.git'].includes(entry.name) && holdsScripts(join(folder, entry.name));
  });
}

/** What the starter needs, under whatever a manifest already says. */
export function starterManifest(folder: string, existing: Manifest, blitkit: string): Manifest {
  const missing = (wanted: Table): Table =>
    Object.fromEntries(
      Object.entries(wanted).filter(([name]) => !existing.dependencies?.[name] && !existing.devDependencies?.[name]),
    );
  const own = { ...ownManifest().dependencies, ...ownManifest().devDependencies };
  const likeOurs = (...names: string[]): Table => Object.fromEntries(names.map((name) => [name, own[name]]));
  // The test script that `npm init` writes only fails.
  const scripts = Object.entries(existing.scripts ?? {}).filter(([, script]) => !script.includes('no test specified'));
  const name = basename(folder)
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '');
  return {
    // A package that has a name may be one that is published.
    ...(existing.name === undefined && { name: name && name !== 'blitkit' ? name : 'hmi', private: true }),
    ...existing,
    ...(existing.type === undefined && !existing.bin && !holdsScripts(folder) && { type: 'module' }),
    scripts: { ...SCRIPTS, ...Object.fromEntries(scripts) },
    dependencies: { ...missing({ blitkit, ...likeOurs('react') }), ...existing.dependencies },
    devDependencies: {
      ...missing(likeOurs('@types/node', '@types/react', 'typescript', 'vitest')),
      ...existing.devDependencies,
    },
  };
}
