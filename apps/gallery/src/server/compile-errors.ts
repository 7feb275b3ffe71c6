import { stripVTControlCharacters } from 'node:util';
import { messageOf } from '@blitkit/core';
import type { DevEnvironment, Plugin } from 'vite';
import { findStoryFiles } from './story-files.ts';

// Vite also lists the files that a module names by URL among its imports. Compiling one would give a false error.
const CODE = /\.([cm]?[jt]sx?|json|css)($|\?)/;

/** A compiler's error as plain text, with the lines that it points at. */
export function describeCompileError(error: unknown): string {
  const { frame = '' } = error as { frame?: string };
  return stripVTControlCharacters(`${messageOf(error)}\n${frame}`).trim();
}

/** Compiles a module and all that it imports. Rejects with the first error. */
async function compileAll(environment: DevEnvironment, url: string): Promise<void> {
  const urls = new Set([url]);
  for (const each of urls) {
    await environment.transformRequest(each);
    const module = await environment.moduleGraph.getModuleByUrl(each);
    for (const imported of module?.importedModules ?? []) if (CODE.test(imported.id ?? '')) urls.add(imported.url);
  }
}

/** A browser says only that an import failed. This tells the page why, at `/@blitkit/why?folder=N&path=FILE`. */
export function compileErrors(folders: readonly string[]): Plugin {
  return {
    name: 'blitkit:compile-errors',
    configureServer(server) {
      const explain = async (query: URLSearchParams): Promise<string> => {
        const file = (await findStoryFiles(folders)).find(
          ({ folder, path }) => String(folder) === query.get('folder') && path === query.get('path'),
        );
        if (file) await compileAll(server.environments.client, `/@fs/${file.absolutePath.replace(/^\//, '')}`);
        return '';
      };
      server.middlewares.use('/@blitkit/why', async (request, response) => {
        const query = new URLSearchParams(request.url?.split('?')[1]);
        const why = await explain(query).catch(describeCompileError);
        response.writeHead(200, { 'Content-Type': 'text/plain; charset=utf-8', 'Cache-Control': 'no-store' }).end(why);
      });
    },
  };
}
