import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The parts of blitkit's package.json that its commands read. */
export interface OwnManifest {
  readonly version: string;
  readonly exports: Readonly<Record<string, string>>;
  readonly dependencies: Readonly<Record<string, string>>;
  readonly devDependencies: Readonly<Record<string, string>>;
  readonly optionalDependencies: Readonly<Record<string, string>>;
}

function isCompiled(): boolean {
  return extname(import.meta.url) === '.js';
}

/** The running copy of blitkit: a checkout, or an installed package. */
export function ownFolder(): string {
  return join(fileURLToPath(import.meta.url), '../../../../..', isCompiled() ? '..' : '.');
}

export function ownManifest(): OwnManifest {
  return JSON.parse(readFileSync(join(ownFolder(), 'package.json'), 'utf8'));
}

/** A source file or folder, given by its path in the tree. In an installed package, its compiled form. */
export function ownCode(path: string): string {
  return isCompiled() ? join(ownFolder(), 'dist', path.replace(/\.tsx?$/, '.js')) : join(ownFolder(), path);
}

/** The file behind an import such as `blitkit/widgets`, in the running copy, or undefined if there is no such entry. */
export function ownEntry(name: string): string | undefined {
  const path = name.replace(/^blitkit/, '.');
  if (path.startsWith('./fonts/')) return join(ownFolder(), path);
  const target = ownManifest().exports[path];
  if (!target?.startsWith('./dist/')) return target && join(ownFolder(), target);
  return ownCode(target.slice('./dist/'.length).replace(/\.js$/, '.ts'));
}
