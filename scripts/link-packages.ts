import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import tsconfig from '../tsconfig.json' with { type: 'json' };

const SOURCES: Readonly<Record<string, readonly string[]>> = tsconfig.compilerOptions.paths;
const WORKSPACE_IMPORT = /(?<=(?:from |import\(?\s*)['"])@blitkit\/[^'"]+/g;

/** Users install one package, so in its compiled files each import of a workspace package becomes a relative path. */
export function linkPackages(dist: string): void {
  const files = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((name) => /\.(js|d\.ts)$/.test(name));
  for (const file of files.map((name) => join(dist, name))) {
    const code = readFileSync(file, 'utf8');
    const linked = code.replace(WORKSPACE_IMPORT, (name) => {
      if (!SOURCES[name]) throw new Error(`${file} imports ${name}, which is not among the paths in tsconfig.json`);
      const path = relative(dirname(file), join(dist, SOURCES[name][0].replace(/\.tsx?$/, '.js')));
      return `${path.startsWith('.') ? '' : './'}${path.replaceAll(sep, '/')}`;
    });
    if (linked !== code) writeFileSync(file, linked);
  }
}
