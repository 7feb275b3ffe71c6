import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { BlitkitError, messageOf } from '@blitkit/core';
import { createServer, type InlineConfig, mergeConfig, type ViteDevServer } from 'vite';
import { compileErrors } from './compile-errors.ts';
import { fileAccess } from './file-access.ts';
import { namedFiles } from './named-files.ts';
import { percentPaths } from './percent-paths.ts';
import { PAGE_FOLDER, TYPEFACE_FOLDER } from './running-copy.ts';
import { findStoryFiles, resolveFolder } from './story-files.ts';
import { viteConfig } from './vite-config.ts';

export interface ServeOptions {
  /** Default `localhost`. */
  readonly host?: string;
  /** Default: the first free one from 6781. 0 takes any. */
  readonly port?: number;
}

export interface RunningGallery {
  /** Where it listens: on this machine first. */
  readonly urls: readonly string[];
  /** How many story files there were at the start. */
  readonly files: number;
  close(): Promise<void>;
}

const FIRST_PORT = 6781;

// What blitkit imports in a browser. Vite would find these in a checkout, but not from inside node_modules.
export const DEPENDENCIES: readonly string[] = [
  ...['react', 'react/jsx-runtime', 'react/jsx-dev-runtime', 'react-dom/client'],
  ...['react-reconciler', 'react-reconciler/constants.js', 'yoga-layout/load', 'immer', 'linebreak', 'uqr'],
  ...[
    'pngjs/browser.js',
    'svgpath',
    'saxes',
    'css-select',
    'css-what',
    'colord',
    'colord/plugins/names',
    'fontkit/core',
  ],
  ...['fontkit/formats/TTFFont', 'fontkit/formats/TrueTypeCollection', 'bidi-js', 'brotli/decompress.js', 'fflate'],
];

/** Serves the stories in some folders, and follows changes to them. */
export async function serveGallery(
  storyFolders: readonly string[],
  { host = 'localhost', port }: ServeOptions = {},
): Promise<RunningGallery> {
  const folders = await Promise.all(storyFolders.map(resolveFolder));
  // The package's own folder may be read-only, and the stories' folder is the user's.
  const cacheDir = realpathSync(mkdtempSync(join(tmpdir(), 'blitkit-gallery-')));
  const removeCache = (): void => rmSync(cacheDir, { recursive: true, force: true });
  process.once('exit', removeCache);
  let server: ViteDevServer | undefined;
  const close = async (): Promise<void> => {
    await server?.close();
    process.off('exit', removeCache);
    removeCache();
  };
  const serving: InlineConfig = {
    cacheDir,
    appType: 'mpa',
    plugins: [percentPaths(), namedFiles(), compileErrors(folders), fileAccess()],
    optimizeDeps: { entries: [], include: [...DEPENDENCIES], exclude: ['blitkit'] },
    server: {
      host,
      port: port ?? FIRST_PORT,
      strictPort: port !== undefined,
      // Addresses and localhost are allowed anyway. Other names may be another site's, pointed here.
      allowedHosts: [hostname(), `${hostname()}.local`].map((name) => name.toLowerCase()),
      cors: false,
      warmup: { clientFiles: ['./index.html'] },
      // Vite would let a browser keep an installed blitkit's modules, which name an earlier run's cache.
      headers: { 'Cache-Control': 'no-cache' },
      forwardConsole: false,
      // The watcher would go round a loop of links without end. The entry module gives it the real paths.
      watch: { followSymlinks: false },
      hmr: { overlay: false },
      fs: { strict: true, allow: [PAGE_FOLDER, TYPEFACE_FOLDER, cacheDir] },
    },
  };
  try {
    server = await createServer(mergeConfig(viteConfig(folders, 'development'), serving));
    await server.listen();
  } catch (error) {
    await close();
    throw new BlitkitError(`the gallery cannot be served on ${host}: ${messageOf(error)}`, { cause: error });
  }
  const { local = [], network = [] } = server.resolvedUrls ?? {};
  return { urls: [...local, ...network], files: (await findStoryFiles(folders)).length, close };
}
