import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeText } from '../text-files.ts';

export const LICENCES_FILE = 'THIRD-PARTY-LICENSES.txt';
const LICENCE_NAME = /^(.*[-_. ])?(licen[cs]es?|copying|notice|ofl)([-_. ].*)?$/i;
const CODE = /\.([cm]?[jt]sx?|json|map)$/;
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

function licenceTexts(folder: string): string[] {
  const files = readdirSync(folder).filter((name) => LICENCE_NAME.test(name) && !CODE.test(name));
  const paths = files.map((name) => join(folder, name)).filter((path) => statSync(path).isFile());
  return paths.map((path) => decodeText(readFileSync(path)).trim());
}

function packageSection(folder: string): string {
  const manifest = join(folder, 'package.json');
  const {
    name = basename(folder),
    version = '',
    license,
  } = existsSync(manifest) ? JSON.parse(decodeText(readFileSync(manifest))) : {};
  const texts = licenceTexts(folder);
  const heading = `${name} ${version} (${license?.type ?? license ?? 'no licence declared'})`;
  return [heading, ...(texts.length > 0 ? texts : ['The package holds no licence file.'])].join('\n\n');
}

/** The licence of each package that one of these files comes from, and any that lies beside one of the app's assets. */
export function collectLicences(files: readonly string[], assets: readonly string[]): string {
  const packages = new Set([...files, ...assets].flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
  const besideAssets = assets
    .filter((path) => !PACKAGE_FOLDER.test(path))
    .map((path) => [basename(path), ...licenceTexts(dirname(path))])
    .filter((parts) => parts.length > 1);
  const sections = new Set([...[...packages].map(packageSection), ...besideAssets.map((parts) => parts.join('\n\n'))]);
  const intro = 'This build holds code or files from the following.';
  return `${[intro, ...[...sections].sort()].join(`\n\n${'='.repeat(80)}\n`)}\n`;
}
