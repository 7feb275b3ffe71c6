import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { BlitkitError } from '@blitkit/core';
import { collectLicences, LICENCES_FILE } from '@blitkit/core/node';
import { build, type Rolldown } from 'vite';
import { describeCompileError } from './compile-errors.ts';
import { findStoryFiles, resolveFolder } from './story-files.ts';
import { viteConfig } from './vite-config.ts';
import { ASSETS_FOLDER, checkSiteFolder, type SiteFile, writeSite } from './write-site.ts';

export interface BuiltGallery {
  readonly storyFiles: number;
  readonly bytes: number;
}

function licencesOf(output: Rolldown.RolldownOutput['output'], root: string, inlined: string[]): SiteFile {
  const modules = output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
  const assets = output.flatMap((file) => (file.type === 'asset' ? file.originalFileNames : []));
  const onDisk = (ids: string[]): string[] => ids.map((id) => resolve(root, id.split('?')[0])).filter(existsSync);
  return {
    path: `${ASSETS_FOLDER}/${LICENCES_FILE}`,
    data: collectLicences(onDisk(modules), onDisk([...assets, ...inlined])),
  };
}

async function bundle(folders: readonly string[]): Promise<SiteFile[]> {
  const config = viteConfig(folders, 'production');
  // A small asset goes into the code, and the output no longer names its file.
  const mayBeInlined: string[] = [];
  try {
    const { output } = (await build({
      ...config,
      base: './',
      build: {
        write: false,
        assetsDir: ASSETS_FOLDER,
        assetsInlineLimit: (path) => void mayBeInlined.push(path),
        reportCompressedSize: false,
        // Errors name the component that threw.
        rolldownOptions: { output: { keepNames: true } },
      },
    })) as Rolldown.RolldownOutput;
    const files = output.map((file) => ({
      path: file.fileName,
      data: file.type === 'chunk' ? file.code : file.source,
    }));
    return [...files, licencesOf(output, config.root ?? '', mayBeInlined)];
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
