import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { findAsset } from './find-asset.ts';

/** One `new URL('...', import.meta.url)` in a module's code. */
export interface AssetUrl {
  /** The whole expression. */
  readonly text: string;
  readonly index: number;
  /** What is between the quotes. Of a template, the folder that its fixed start names. */
  readonly specifier: string;
  /** What follows that folder in a template, such as `${name}.png`. */
  readonly variablePart: string;
  /** The file or folder, if there is one. */
  readonly path: string | undefined;
}

const ASSET_URL = /new URL\(\s*(['"`])((?:(?!\1).)+)\1\s*,\s*import\.meta\.url\s*,?\s*\)/g;

/** Replaces each asset URL in a module's code by what `replace` gives. The build and the gallery follow the same ones. */
export function replaceAssetUrls(code: string, modulePath: string, replace: (url: AssetUrl) => string): string {
  return code.replace(ASSET_URL, (text: string, quote: string, content: string, index: number) => {
    if (/^[a-z][a-z0-9+.-]*:/i.test(content)) return text;
    const variableAt = quote === '`' ? content.indexOf('${') : -1;
    const specifier = variableAt < 0 ? content : content.slice(0, content.lastIndexOf('/', variableAt) + 1);
    const variablePart = content.slice(specifier.length);
    let path: string | undefined;
    try {
      path = findAsset(new URL(specifier || './', pathToFileURL(modulePath)));
    } catch {
      // A stray % makes it no path at all.
    }
    return replace({ text, index, specifier, variablePart, path: path && existsSync(path) ? path : undefined });
  });
}
