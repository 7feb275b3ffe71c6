// Compiles what the package ships into dist/, which mirrors the tree, and copies the gallery page's other files along.
import { spawnSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { linkPackages } from './link-packages.ts';
import { writePreparedGlyphs } from './prepare-glyphs.ts';

const root: string = fileURLToPath(new URL('..', import.meta.url));
const PAGE = 'apps/gallery/src/page';

rmSync(`${root}dist`, { recursive: true, force: true });
const { status } = spawnSync('tsc --project tsconfig.build.json', { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
if (status !== 0) process.exit(status ?? 1);
linkPackages(`${root}dist`);
writePreparedGlyphs(`${root}dist`);
cpSync(`${root}${PAGE}`, `${root}dist/${PAGE}`, { recursive: true, filter: (path) => !/\.tsx?$/.test(path) });
