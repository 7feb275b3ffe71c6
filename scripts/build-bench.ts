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
  // Fonts load their readers with this, when they first need them.
  banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  packages: 'external',
  format: 'esm',
  platform: 'node',
});
// The probe takes blitkit from where it runs, so that the same code measures the checkout and an earlier version.
await build({
  entryPoints: ['apps/bench/src/versions/probe.ts'],
  outdir: FOLDER,
  bundle: true,
  alias: Object.fromEntries(['driver', 'scene', 'widgets'].map((entry) => [`@blitkit/${entry}`, `blitkit/${entry}`])),
  tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
  packages: 'external',
  format: 'esm',
  platform: 'node',
});
