import { dirname, isAbsolute, join } from 'node:path';
import { BlitkitError, isRecord } from '@blitkit/core';
import { BUILT_IN_FONT_NAMES, builtInFont, type Font, withFallback } from '@blitkit/fonts';
import { type LoadFontOptions, loadFont } from '@blitkit/fonts/node';
import type { Bitmap } from '../images/bitmap.ts';
import { describe } from '../nodes/fields.ts';
import { at, withFields, wrongValue } from './fields.ts';
import { loadImage } from './image-file.ts';

const MAX_ASSETS = 1024;
const FONT_OPTION_TYPES: Readonly<Record<keyof LoadFontOptions, readonly string[]>> = {
  size: ['number'],
  antialias: ['boolean'],
  tabularNumbers: ['boolean'],
  lineHeight: ['number'],
  face: ['number', 'string'],
  weight: ['number'],
  language: ['string'],
};

/** Backslashes count as separators, so that a scene saved on Windows opens anywhere. */
export function beside(scenePath: string, path: string): string {
  return isAbsolute(path) ? path : join(dirname(scenePath), path.replaceAll('\\', '/'));
}

async function loadOneFont(entry: unknown, place: string, scenePath: string): Promise<Font> {
  if (typeof entry === 'string') {
    const builtIn = BUILT_IN_FONT_NAMES.find((name) => name === entry);
    if (builtIn) return builtInFont(builtIn);
    if (/[./\\]/.test(entry)) return at(place, () => loadFont(beside(scenePath, entry)));
    const names = BUILT_IN_FONT_NAMES.join(', ');
    throw new BlitkitError(`${place}: unknown font ${describe(entry)}; give a file's path, or one of ${names}`);
  }
  if (!isRecord(entry)) throw wrongValue(place, "a built-in font's name, a path, or { path, size, antialias }", entry);
  const { path, ...options } = withFields(entry, place, ['path', ...Object.keys(FONT_OPTION_TYPES)]);
  if (typeof path !== 'string' || path === '') throw wrongValue(`${place}.path`, 'a path', path);
  for (const [name, types] of Object.entries(FONT_OPTION_TYPES))
    if (name in options && !types.includes(typeof options[name]))
      throw wrongValue(`${place}.${name}`, `a ${types.join(' or a ')}`, options[name]);
  return at(place, () => loadFont(beside(scenePath, path), options));
}

async function loadFontEntry(entry: unknown, place: string, scenePath: string): Promise<Font> {
  if (!Array.isArray(entry)) return loadOneFont(entry, place, scenePath);
  if (entry.length === 0) throw wrongValue(place, 'at least one font', entry);
  if (entry.length > MAX_ASSETS) throw new BlitkitError(`${place}: more than the limit of ${MAX_ASSETS} fonts`);
  const fonts: Font[] = [];
  for (const [index, one] of entry.entries()) fonts.push(await loadOneFont(one, `${place}[${index}]`, scenePath));
  const [first, ...rest] = fonts;
  return rest.length === 0 ? first : withFallback(first, ...rest);
}

/** Loads one at a time, so that the error is always about the first bad entry. */
async function loadAll<Asset>(
  table: unknown,
  field: string,
  load: (entry: unknown, place: string) => Promise<Asset>,
): Promise<Record<string, Asset>> {
  if (table === undefined) return {};
  if (!isRecord(table)) throw wrongValue(field, `an object that maps ids to ${field}`, table);
  const entries = Object.entries(table);
  if (entries.length > MAX_ASSETS) throw new BlitkitError(`${field}: more than the limit of ${MAX_ASSETS} entries`);
  const loaded: [string, Asset][] = [];
  for (const [id, entry] of entries) loaded.push([id, await load(entry, `${field}.${id}`)]);
  return Object.fromEntries(loaded);
}

/** The `fonts` of a scene file, by id. */
export function loadFonts(table: unknown, scenePath: string): Promise<Record<string, Font>> {
  return loadAll(table, 'fonts', (entry, place) => loadFontEntry(entry, place, scenePath));
}

/** The `images` of a scene file, by id. */
export function loadImages(table: unknown, scenePath: string): Promise<Record<string, Bitmap>> {
  return loadAll(table, 'images', (entry, place) => {
    if (typeof entry !== 'string' || entry === '') throw wrongValue(place, 'the path of an image file', entry);
    return at(place, () => loadImage(beside(scenePath, entry)));
  });
}
