import { replaceAssetUrls } from '@blitkit/core/node';
import { shownPath } from '../loading/compile.ts';

const CURE = "name it as new URL('./file', import.meta.url)";

/** Ways to name a file that work beside the source, and not in a build. */
const PATTERNS: readonly (readonly [RegExp, string])[] = [
  [/import\.meta\.(url|dirname|filename|resolve)\b|\b__(dir|file)name\b/g, 'this path is worked out as the app runs'],
  [/\brequire\.resolve\(/g, 'this path is worked out as the app runs'],
  [
    /\b(load(Font|Image|Svg|SceneFile)|read(Asset|File|FileSync|UserFile))\(\s*['"`](?![/$]|\w:)/g,
    'this path depends on the folder that the app is started in',
  ],
];

/** Collects warnings about the files that the app's own code names, and that a build does not carry. */
export class LostPaths {
  readonly #warnings = new Set<string>();

  get warnings(): string[] {
    return [...this.#warnings].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  }

  add(code: string, modulePath: string, index: number, cause: string): void {
    const lines = code.slice(0, index).split('\n');
    if (/^\s*(\/?\*)|(^|\s)\/\//.test(lines[lines.length - 1])) return;
    this.#warnings.add(`${shownPath(modulePath)}:${lines.length}: ${cause}, so the build does not carry it; ${CURE}`);
  }

  scan(code: string, modulePath: string): void {
    const rest = replaceAssetUrls(code, modulePath, ({ text }) => text.replace(/[^\n]/g, ' '));
    for (const [pattern, cause] of PATTERNS)
      for (const { index } of rest.matchAll(pattern)) this.add(code, modulePath, index, cause);
  }
}
