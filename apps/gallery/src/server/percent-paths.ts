import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PREFIX = '/@fs/';

/** A name as a browser asks for it, when an import spells it out: a space is escaped, but a `%` is not. */
function asRequested(name: string): string {
  return new URL(`http://localhost/_${name}_`).pathname.slice(2, -1);
}

function nameIn(folder: string, segment: string): string | undefined {
  try {
    const decoded = decodeURIComponent(segment);
    if (existsSync(join(folder, decoded))) return decoded;
  } catch {
    // It has a `%` that escapes nothing.
  }
  try {
    return readdirSync(folder).find((name) => asRequested(name) === segment);
  } catch {
    return undefined;
  }
}

function escapePath(path: string): string | undefined {
  const names: string[] = [];
  for (const segment of path.split('/')) {
    const name = segment.includes('%') ? nameIn(join('/', ...names), segment) : segment;
    if (name === undefined) return undefined;
    names.push(name);
  }
  return encodeURI(names.join('/'));
}

/** Vite writes paths into imports as they are, and then reads a `%` in them as an escape. This escapes it on the way in. */
export function percentPaths(): Plugin {
  return {
    name: 'blitkit:percent-paths',
    configureServer({ middlewares }) {
      middlewares.use((request, _response, next) => {
        const [, path = '', query = ''] = /^([^?]*)(.*)$/.exec(request.url ?? '') ?? [];
        const escaped = path.startsWith(PREFIX) && path.includes('%') && escapePath(path.slice(PREFIX.length));
        if (escaped) request.url = `${PREFIX}${escaped}${query}`;
        next();
      });
    },
  };
}
