// Text is measured synchronously, and yet most screens need none of these libraries, so each is required at first use.
// A bundler follows a plain `require`, and defines it; Node's own modules have none.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BlitkitError } from '@blitkit/core';
import { findAsset } from '@blitkit/core/node';
import type { Bidi } from 'bidi-js';
import type * as Fontkit from 'fontkit/core';
import type { LineBreaker } from 'linebreak';

const load: NodeJS.Require = createRequire(import.meta.url);
const isBundled: boolean = typeof require === 'function';

let fontkit: typeof Fontkit | undefined;

/** fontkit's reader for plain font files and collections. Its main entry would load shapers that HarfBuzz replaces. */
export function loadFontkit(): typeof Fontkit.create {
  if (!fontkit) {
    const core: typeof Fontkit = isBundled ? require('fontkit/core') : load('fontkit/core');
    const { TTFFont } = isBundled ? require('fontkit/formats/TTFFont') : load('fontkit/formats/TTFFont');
    const { TrueTypeCollection } = isBundled
      ? require('fontkit/formats/TrueTypeCollection')
      : load('fontkit/formats/TrueTypeCollection');
    core.registerFormat(TTFFont);
    core.registerFormat(TrueTypeCollection);
    fontkit = core;
  }
  return fontkit.create;
}

export function loadLineBreaker(): typeof LineBreaker {
  return (isBundled ? require('linebreak') : load('linebreak')).LineBreaker;
}

export function loadBidi(): Bidi {
  const module = isBundled ? require('bidi-js') : load('bidi-js');
  return (module.default ?? module)();
}

const zlib = (): typeof import('node:zlib') => load('node:zlib');

/** Unpacks raw Deflate data, and throws rather than give more than `size` bytes. */
export function inflate(packed: Uint8Array, size: number): Uint8Array {
  return zlib().inflateRawSync(packed, { maxOutputLength: size });
}

/** Unpacks a gzip file, and throws rather than give more than `size` bytes. */
export function gunzip(packed: Uint8Array, size: number): Uint8Array {
  return zlib().gunzipSync(packed, { maxOutputLength: size });
}

/** Unpacks Brotli data, and throws rather than give more than `size` bytes. */
export function brotliDecompress(packed: Uint8Array, size: number): Uint8Array {
  return zlib().brotliDecompressSync(packed, { maxOutputLength: size });
}

/** Where an app has bundled blitkit itself, under pnpm, blitkit's dependencies can be seen only from blitkit's folder. */
function findFromOwnFolder(asset: URL): string {
  const specifier = asset.href.slice(import.meta.url.lastIndexOf('/') + 1);
  return findAsset(new URL(specifier, pathToFileURL(load.resolve('blitkit/package.json'))));
}

/** Reads a file of one of blitkit's dependencies. */
export function readAssetNow(asset: URL): Uint8Array {
  try {
    const path = findAsset(asset);
    return readFileSync(existsSync(path) ? path : findFromOwnFolder(asset));
  } catch (cause) {
    throw new BlitkitError(`${basename(asset.pathname)} cannot be read; install blitkit where the app runs`, { cause });
  }
}

/** Files are at hand here, so there is nothing to fetch ahead. */
export async function prefetchAssets(_assets: readonly URL[]): Promise<void> {}
