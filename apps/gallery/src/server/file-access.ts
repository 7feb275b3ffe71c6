import { statSync } from 'node:fs';
import type { Plugin } from 'vite';

const ASSET_URL = /new URL\(\s*"\/@fs(\/[^"?]+)[^"]*"/g;

/**
 * The server gives out the page's own folder and whatever is imported, and no other file. This adds the files that
 * those modules name by `new URL(path, import.meta.url)`, and takes away Vite's way to open an editor.
 */
export function fileAccess(): Plugin {
  let allowed: string[] = [];
  return {
    name: 'blitkit:file-access',
    configureServer({ config, middlewares }) {
      allowed = config.server.fs.allow;
      middlewares.use('/__open-in-editor', (_request, response) => response.writeHead(404).end());
    },
    transform: {
      order: 'post',
      filter: { code: 'import.meta.url' },
      handler(code) {
        for (const [, url] of code.matchAll(ASSET_URL)) {
          const path = decodeURI(url).replace(/^\/(?=[a-z]:)/i, '');
          if (!allowed.includes(path) && isFile(path)) allowed.push(path);
        }
      },
    },
  };
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}
