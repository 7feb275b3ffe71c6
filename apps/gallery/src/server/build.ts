import { BlitkitError } from '@blitkit/core';
import { build, type Rolldown } from 'vite';
import { describeCompileError } from './compile-errors.ts';
import { findStoryFiles, resolveFolder } from './story-files.ts';
import { viteConfig } from './vite-config.ts';
import { ASSETS_FOLDER, checkSiteFolder, type SiteFile, writeSite } from './write-site.ts';

export interface BuiltGallery {
  readonly storyFiles: number;
  readonly bytes: number;
}

async function bundle(folders: readonly string[]): Promise<SiteFile[]> {
  try {
    const { output } = (await build({
      ...viteConfig(folders, 'production'),
      base: './',
      build: {
        write: false,
        assetsDir: ASSETS_FOLDER,
        reportCompressedSize: false,
        // Errors name the component that threw.
        rolldownOptions: { output: { keepNames: true } },
      },
    })) as Rolldown.RolldownOutput;
    return output.map((file) => ({ path: file.fileName, data: file.type === 'chunk' ? file.code : file.source }));
  } catch (error) {
    const { errors = [error] } = error as { errors?: unknown[] };
    throw new BlitkitError(`the gallery cannot be built: ${errors.map(describeCompileError).join('\n')}`, {
      cause: error,
    });
  }
}

/** Makes a static site of the stories in some folders. It works from any path of any web server. */
export async function buildGallery(storyFolders: readonly string[], out: string): Promise<BuiltGallery> {
  const folders = await Promise.all(storyFolders.map(resolveFolder));
  const storyFiles = (await findStoryFiles(folders)).length;
  if (storyFiles === 0) throw new BlitkitError(`${storyFolders.join(', ')}: holds no *.stories.tsx file`);
  await checkSiteFolder(out);
  const files = await bundle(folders);
  await writeSite(out, files);
  return { storyFiles, bytes: files.reduce((sum, { data }) => sum + Buffer.byteLength(data), 0) };
}
