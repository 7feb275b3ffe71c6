import { existsSync } from 'node:fs';
import { cp, mkdir, readdir } from 'node:fs/promises';
import { basename, dirname, extname, join, parse, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const ASSET = /new URL\(\s*(['"])(\.{1,2}\/[^'"]+)\1\s*,\s*import\.meta\.url\s*\)/g;

/** The files that an app or a package names as `new URL('./logo.png', import.meta.url)`. They travel with the bundle. */
export class Assets {
  readonly #places = new Map<string, string>();

  /** Points each such URL in a module's code at the file's place in the build. */
  relocate(code: string, modulePath: string): string {
    return code.replace(ASSET, (original, _quote, path: string) => {
      const source = resolve(fileURLToPath(new URL(path, pathToFileURL(modulePath))));
      // One that is not there may be a file that the app makes. A folder above the module would hold the build itself.
      if (!existsSync(source) || modulePath.startsWith(join(source, '/'))) return original;
      const place = this.#places.get(source) ?? `assets/${this.#places.size}/${basename(source)}`;
      this.#places.set(source, place);
      const url = `./${place.split('/').map(encodeURIComponent).join('/')}${path.endsWith('/') ? '/' : ''}`;
      return `new URL(${JSON.stringify(url)}, import.meta.url)`;
    });
  }

  async copyInto(folder: string): Promise<void> {
    for (const [source, place] of this.#places) {
      const target = dirname(join(folder, place));
      await mkdir(target, { recursive: true });
      // A PFI font is two files of one name.
      const isPair = extname(source).toLowerCase() === '.pfi';
      const siblings = isPair ? await readdir(dirname(source)) : [];
      const names = isPair ? siblings.filter((name) => parse(name).name === parse(source).name) : [basename(source)];
      for (const name of names)
        await cp(join(dirname(source), name), join(target, name), { recursive: true, dereference: true });
    }
  }
}
