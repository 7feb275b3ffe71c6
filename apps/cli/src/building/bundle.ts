import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { decodeText } from '@blitkit/core';
import { ownCode } from '@blitkit/core/node';
import { build, type Plugin } from 'esbuild';
import { compileError, isOwnCode, requireBanner, SOURCE, sourceLoader } from '../loading/compile.ts';
import { Assets, type CarriedAsset } from './assets.ts';
import { LostPaths } from './lost-paths.ts';
import { PACKAGE_NAME, resolvePackages } from './resolve-packages.ts';

/** An app as one module, and what that module needs beside it. */
export interface Bundle {
  readonly code: string;
  /** The files whose code it holds. */
  readonly inputs: readonly string[];
  readonly assets: readonly CarriedAsset[];
  /** The native packages that it imports, each with a folder from which it is found. */
  readonly nativePackages: ReadonlyMap<string, string>;
  readonly warnings: readonly string[];
}

function sources(assets: Assets, lost: LostPaths): Plugin {
  return {
    name: 'sources',
    setup(bundle): void {
      bundle.onLoad({ filter: SOURCE }, async ({ path }) => {
        const code = decodeText(await readFile(path));
        const isUsers = !isOwnCode(path) && !/[\\/]node_modules[\\/]/.test(path);
        if (isUsers) lost.scan(code, path);
        const contents = assets.relocate(code, path, (index, cause) => isUsers && lost.add(code, path, index, cause));
        return contents === code && !isUsers ? undefined : { contents, loader: sourceLoader(path) };
      });
    },
  };
}

/** Bundles an app with the running copy of blitkit, React's production build, and the code that starts them. */
export async function bundleApp(file: string, out: string): Promise<Bundle> {
  const [assets, lost, nativePackages] = [new Assets(file, out), new LostPaths(), new Map<string, string>()];
  const contents = [
    `import { start } from ${JSON.stringify(ownCode('apps/cli/src/building/start.ts'))};`,
    `await start(() => import(${JSON.stringify(file)}));`,
  ].join('\n');
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    absWorkingDir: process.cwd(),
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    banner: { js: requireBanner('import.meta.url') },
    logLevel: 'silent',
    plugins: [resolvePackages(nativePackages), sources(assets, lost)],
  }).catch((error: unknown) => {
    throw compileError(error, () => true);
  });
  const [{ inputs, imports }] = Object.values(metafile.outputs);
  const imported = new Set(imports.map(({ path }) => PACKAGE_NAME.exec(path)?.[0]));
  const code = outputFiles[0].text;
  return {
    code,
    inputs: Object.keys(inputs).flatMap((path) => (inputs[path].bytesInOutput > 0 ? [resolve(path)] : [])),
    assets: assets.usedBy(code),
    nativePackages: new Map([...nativePackages].filter(([name]) => imported.has(name))),
    warnings: lost.warnings,
  };
}
