import { existsSync } from 'node:fs';
import { readdir, readFile, rm, rmdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { BlitkitError } from '@blitkit/core';
import { writeUserFile } from '@blitkit/core/node';

export interface SiteFile {
  readonly path: string;
  readonly data: string | Uint8Array;
}

export const ASSETS_FOLDER = 'gallery-assets';
const INDEX = 'index.html';
/** The last line of a gallery's index.html names its other files, so that the next build removes those alone. */
const FILE_LIST = /^<!-- blitkit gallery files: (.*) -->$/m;

/** Names the files that a build is adding, so that the next removes them if that one is interrupted. */
const PENDING = `${ASSETS_FOLDER}/.building`;

/** Removes what an interrupted build has added, unless the site has come to use it. */
async function removeInterrupted(out: string, used: readonly string[]): Promise<void> {
  const pending = (await readFile(join(out, PENDING), 'utf8').catch(() => '')).split('\n');
  for (const name of await readdir(join(out, ASSETS_FOLDER)).catch(() => [])) {
    const path = `${ASSETS_FOLDER}/${name}`;
    if (pending.includes(path.replace(/\.\w+\.partial$/, '')) && !used.includes(path)) await rm(join(out, path));
  }
}

/** The files of the gallery that is in a folder now. Throws if building there would replace something else. */
export async function checkSiteFolder(out: string): Promise<string[]> {
  const status = await stat(out).catch(() => undefined);
  if (status && !status.isDirectory()) throw new BlitkitError(`${out}: not a folder`);
  const index = join(out, INDEX);
  if (!existsSync(index)) return [];
  const list = FILE_LIST.exec(await readFile(index, 'utf8').catch(() => ''));
  if (!list) throw new BlitkitError(`${index} is not a gallery's, and would be lost; build into another folder`);
  const listed = list[1].split(' ');
  const present = await readdir(join(out, ASSETS_FOLDER)).catch(() => []);
  return present.map((name) => `${ASSETS_FOLDER}/${name}`).filter((path) => listed.includes(encodeURI(path)));
}

/**
 * Assets are named by their content, so they can lie beside an earlier build's. The site changes in one step, when
 * index.html is replaced.
 */
export async function writeSite(out: string, files: readonly SiteFile[]): Promise<void> {
  const earlier = await checkSiteFolder(out);
  await removeInterrupted(out, earlier);
  const assets = files.filter(({ path }) => path !== INDEX);
  const paths = assets.map(({ path }) => path);
  const page = Buffer.from(files.find(({ path }) => path === INDEX)?.data ?? '').toString();
  const added = paths.filter((path) => !existsSync(join(out, path)));
  const addedFolders = [join(out, ASSETS_FOLDER), out].filter((folder) => !existsSync(folder));
  const remove = (path: string): Promise<void> => rm(join(out, path), { force: true });
  try {
    await writeUserFile(join(out, PENDING), [...added, ...earlier].join('\n'));
    for (const { path, data } of assets) await writeUserFile(join(out, path), data);
    await writeUserFile(
      join(out, INDEX),
      `${page}\n<!-- blitkit gallery files: ${paths.map(encodeURI).join(' ')} -->\n`,
    );
  } catch (error) {
    await Promise.allSettled([...added, PENDING].map(remove));
    for (const folder of addedFolders) await rmdir(folder).catch(() => {});
    throw error;
  }
  await Promise.all(earlier.filter((path) => !paths.includes(path)).map(remove));
  await remove(PENDING);
}
