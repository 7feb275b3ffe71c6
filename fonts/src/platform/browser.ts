import { BlitkitError } from '@blitkit/core';
import bidiFactory, { type Bidi } from 'bidi-js';
import { decompress } from 'brotli/decompress.js';
import { gunzipSync, inflateSync } from 'fflate';
import { create, registerFormat } from 'fontkit/core';
import { TrueTypeCollection } from 'fontkit/formats/TrueTypeCollection';
import { TTFFont } from 'fontkit/formats/TTFFont';
import { LineBreaker } from 'linebreak';

const prefetched = new Map<string, Uint8Array>();
let registered = false;

/** fontkit's reader for plain font files and collections. */
export function loadFontkit(): typeof create {
  // Not done on import, so that a bundle that draws no outlines can leave fontkit out.
  if (!registered) for (const format of [TTFFont, TrueTypeCollection]) registerFormat(format);
  registered = true;
  return create;
}

export function loadLineBreaker(): typeof LineBreaker {
  return LineBreaker;
}

export function loadBidi(): Bidi {
  // Its types describe the CommonJS build, whose default export is one level deeper.
  return (bidiFactory as unknown as () => Bidi)();
}

/** Unpacks raw Deflate data into at most `size` bytes. */
export function inflate(packed: Uint8Array, size: number): Uint8Array {
  return inflateSync(packed, { out: new Uint8Array(size) });
}

/** Unpacks a gzip file into at most `size` bytes. */
export function gunzip(packed: Uint8Array, size: number): Uint8Array {
  return gunzipSync(packed, { out: new Uint8Array(size) });
}

/** Unpacks Brotli data, and throws rather than give more than `size` bytes. */
export function brotliDecompress(packed: Uint8Array, size: number): Uint8Array {
  // This decoder takes the size only as a hint, so here a file that lies is refused after it has been unpacked.
  const unpacked = decompress(packed, size);
  if (unpacked.length > size) throw new Error(`it unpacks to more than ${size} bytes`);
  return unpacked;
}

/** Reads a file of one of blitkit's dependencies. Unless it was fetched ahead, the page waits for it. */
export function readAssetNow(asset: URL): Uint8Array {
  const known = prefetched.get(asset.href);
  if (known) return known;
  const request = new XMLHttpRequest();
  request.open('GET', asset, false);
  // A synchronous request gives only text. In this charset each byte is one character.
  request.overrideMimeType('text/plain; charset=x-user-defined');
  request.send();
  if (request.status !== 200) throw new BlitkitError(`${asset} cannot be fetched: status ${request.status}`);
  return Uint8Array.from(request.responseText, (character) => character.charCodeAt(0));
}

/** Fetches files that are sure to be needed. A failure is reported when one is read. */
export async function prefetchAssets(assets: readonly URL[]): Promise<void> {
  const missing = assets.filter(({ href }) => !prefetched.has(href));
  await Promise.allSettled(
    missing.map(async (asset) => {
      const response = await fetch(asset);
      if (response.ok) prefetched.set(asset.href, new Uint8Array(await response.arrayBuffer()));
    }),
  );
}
