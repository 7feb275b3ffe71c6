import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { ASKING_ESBUILD, isOwnCode, OWN_MODULES, ownModuleFile } from '../loading/compile.ts';

export const PACKAGE_NAME = /^(@[^/]+\/)?[^/]+/;

function isNative(folder: string): boolean {
  if (['binding.gyp', 'prebuilds'].some((name) => existsSync(join(folder, name)))) return true;
  const manifest = join(folder, 'package.json');
  const signs = /"(bindings|node-gyp-build[\w-]*|napi|@serialport\/bindings-cpp)"\s*:/;
  return existsSync(manifest) && signs.test(readFileSync(manifest, 'utf8'));
}

/**
 * Takes blitkit from the running copy, and lets esbuild drop each of its modules that the app does not reach. Leaves
 * native packages out, noting each with a folder from which it is found.
 */
export function resolvePackages(nativePackages: Map<string, string>): Plugin {
  const sources = new Map<string, string>();
  const isImportedForEffect = (path: string, importer: string): boolean => {
    if (!sources.has(importer)) sources.set(importer, readFileSync(importer, 'utf8'));
    return sources.get(importer)?.includes(`import '${path}'`) ?? false;
  };
  return {
    name: 'packages',
    setup(bundle): void {
      bundle.onResolve({ filter: OWN_MODULES }, ({ path }) => {
        const file = ownModuleFile(path);
        return { path: file, sideEffects: !isOwnCode(file) };
      });
      bundle.onResolve({ filter: /^\..*\.[jt]sx?$/ }, ({ path, importer, resolveDir }) =>
        isOwnCode(importer)
          ? { path: join(resolveDir, path), sideEffects: isImportedForEffect(path, importer) }
          : undefined,
      );
      bundle.onResolve({ filter: /^[^./]/ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
        if (pluginData === ASKING_ESBUILD) return undefined;
        const found = await bundle.resolve(path, { kind, importer, resolveDir, pluginData: ASKING_ESBUILD });
        if (isOwnCode(found.path)) return { path: found.path, sideEffects: false };
        const [name] = PACKAGE_NAME.exec(path) ?? [path];
        const at = found.path.lastIndexOf(join('node_modules', name));
        if (at < 0 || !isNative(join(found.path.slice(0, at), 'node_modules', name))) return undefined;
        nativePackages.set(name, resolveDir);
        return { path, external: true };
      });
    },
  };
}
