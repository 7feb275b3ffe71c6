import { readdir } from 'node:fs/promises';
import { basename, extname, join } from 'node:path';
import { BlitkitError, messageOf } from '@blitkit/core';
import { loadSceneFile } from '@blitkit/scene/node';
import { sceneWorkload, type Workload } from './workload.ts';

/** A workload for each scene file in a folder. */
export async function fileWorkloads(folder: string): Promise<Workload[]> {
  const entries = await readdir(folder).catch((error: unknown) => {
    throw new BlitkitError(`${folder}: cannot be listed: ${messageOf(error)}`);
  });
  const names = entries.filter((name) => extname(name).toLowerCase() === '.json').sort();
  if (names.length === 0) throw new BlitkitError(`${folder}: holds no scene files (*.json)`);
  return Promise.all(
    names.map(async (name) => {
      const path = join(folder, name);
      const { display, fonts, images, frames } = await loadSceneFile(path);
      if (frames.length < 2) throw new BlitkitError(`${path}: a workload needs at least two frames`);
      // A copy for each session, so that none finds its scenes frozen already.
      return sceneWorkload(basename(name, extname(name)), { ...display, fonts, images }, () => structuredClone(frames));
    }),
  );
}
