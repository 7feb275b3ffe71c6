// Compiles the benchmark, so that it runs under plain node as a deployed app does. tsx would add its own time and memory.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';

const FOLDER = 'out/bench';

rmSync(FOLDER, { recursive: true, force: true });
await build({
  entryPoints: ['apps/bench/src/main.ts'],
  outdir: FOLDER,
  bundle: true,
  // main.ts chooses React's build before the rest is loaded.
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
});
