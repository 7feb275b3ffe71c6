import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { cp, mkdir } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { findBeside, replaceAssetUrls } from '@blitkit/core/node';

/** A file or folder that travels with a build. */
export interface CarriedAsset {
  readonly source: string;
  /** Its path in the build. */
  readonly place: string;
}

/** The files that an app or a package names as `new URL('./logo.png', import.meta.url)`. */
export class Assets {
  readonly #places = new Map<string, string>();
  readonly #appFolder: string;
  readonly #out: string;

  constructor(appFile: string, out: string) {
    this.#appFolder = dirname(appFile);
    this.#out = resolve(out);
  }

  /** Points each such URL in a module's code at the file's place in the build, and tells of those that it cannot. */
  relocate(code: string, modulePath: string, onLost: (index: number, cause: string) => void): string {
    return replaceAssetUrls(code, modulePath, ({ text, index, specifier, variablePart, path }) => {
      const holds = (inner: string): boolean => path !== undefined && join(inner, '/').startsWith(join(path, '/'));
      if (!path) onLost(index, `there is no file ${specifier}`);
      else if (holds(modulePath) || holds(this.#out)) onLost(index, 'this names a folder that holds the app itself');
      else {
        const url = `./${this.#placeOf(resolve(path))}${specifier.endsWith('/') ? '/' : ''}`;
        return `new URL(\`${url.split('/').map(encodeURIComponent).join('/')}${variablePart}\`, import.meta.url)`;
      }
      return text;
    });
  }

  /** Those that the bundle still names. The code of a feature that the app does not use is gone, with its URLs. */
  usedBy(bundle: string): CarriedAsset[] {
    const all = [...this.#places].map(([source, place]) => ({ source, place }));
    return all.filter(({ place }) => bundle.includes(`./${dirname(place)}/`));
  }

  #placeOf(source: string): string {
    const id = createHash('sha256').update(relative(this.#appFolder, source)).digest('hex').slice(0, 10);
    const place = `assets/${id}/${basename(source)}`;
    this.#places.set(source, place);
    return place;
  }
}

export async function copyAssets(assets: readonly CarriedAsset[], into: string): Promise<void> {
  for (const { source, place } of assets) {
    const folder = dirname(join(into, place));
    await mkdir(folder, { recursive: true });
    // A PFI font is two files of one name.
    const files = /\.pfi$/i.test(source) ? [source, findBeside(source, 'pbm')].filter(existsSync) : [source];
    for (const file of files) await cp(file, join(folder, basename(file)), { recursive: true, dereference: true });
  }
}
