import { existsSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { findBeside, replaceAssetUrls } from '@blitkit/core/node';
import { normalizePath, type Plugin } from 'vite';

/**
 * Finds assets as Node and a build do, and gives Vite their relative paths. By itself Vite would obey a package's
 * `exports`, which seldom list its fonts, and would leave a PFI font's image behind.
 */
export function assetUrls(): Plugin {
  return {
    name: 'blitkit:asset-urls',
    enforce: 'pre',
    transform: {
      filter: { id: /\.[cm]?[jt]sx?($|\?)/, code: 'import.meta.url' },
      handler(code, id) {
        const [modulePath] = id.split('?');
        const urlOf = (path: string): string =>
          `new URL(${JSON.stringify(`./${normalizePath(relative(dirname(modulePath), path))}`)}, import.meta.url)`;
        const changed = replaceAssetUrls(code, modulePath, ({ text, specifier, variablePart, path }) => {
          if (!path || variablePart || specifier.endsWith('/')) return text;
          const image = /\.pfi$/i.test(path) && findBeside(path, 'pbm');
          if (image && existsSync(image)) return `Object.assign(${urlOf(path)}, { beside: { pbm: ${urlOf(image)} } })`;
          return specifier.startsWith('.') ? text : urlOf(path);
        });
        return changed === code ? undefined : { code: changed, map: null };
      },
    },
  };
}
