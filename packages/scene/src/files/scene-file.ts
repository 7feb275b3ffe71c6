import { BlitkitError, decodeText, isRecord } from '@blitkit/core';
import { readUserFile } from '@blitkit/core/node';
import type { Scene } from '../nodes/scene.ts';
import { Planner } from '../planner/planner.ts';
import type { Assets, ScreenOptions } from '../screen/options.ts';
import { loadFonts, loadImages } from './assets.ts';
import { at, withFields, wrongValue } from './fields.ts';
import { parseJson } from './json.ts';
import { readScreen } from './screen-fields.ts';

/** A scene file's content, with its fonts and images loaded. */
export interface SceneFile extends Required<Assets> {
  readonly display: Required<ScreenOptions>;
  readonly frames: readonly Scene[];
}

const VERSION = 1;
const LIMIT_MEGABYTES = 128;
const FIELDS: readonly string[] = ['version', 'display', 'fonts', 'images', 'frames'];

function checkVersion(version: unknown = VERSION): void {
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw wrongValue('version', 'a whole number from 1', version);
  if (version > VERSION)
    throw new BlitkitError(
      `the file has version ${version}, and this blitkit reads up to version ${VERSION}; upgrade blitkit`,
    );
}

async function readContent(json: unknown, path: string): Promise<SceneFile> {
  // The version comes first, because a newer file may have fields that are unknown here.
  if (isRecord(json)) checkVersion(json.version);
  const file = withFields(json, 'top level', FIELDS);
  const display = await readScreen(file.display, path);
  const { frames } = file;
  if (!Array.isArray(frames) || frames.length === 0) throw wrongValue('frames', 'a list of one or more frames', frames);
  const fonts = await loadFonts(file.fonts, path);
  const images = await loadImages(file.images, path);
  const planner = await at('display', () => new Planner({ ...display, fonts, images }));
  for (const [index, frame] of frames.entries()) await at(`frame ${index}`, () => planner.check(frame));
  return { display, fonts, images, frames };
}

/**
 * Reads a scene file of up to 128 MB with the fonts and images that it names, and checks every frame.
 * An error names the file, the place in it and the cause.
 */
export async function loadSceneFile(path: string): Promise<SceneFile> {
  const json = parseJson(decodeText(await readUserFile(path, LIMIT_MEGABYTES)), path);
  return at(path, () => readContent(json, path));
}
