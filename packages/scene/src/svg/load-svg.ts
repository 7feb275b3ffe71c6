import { type Asset, assetName, readAsset, requireProp, type ValueRule } from '@blitkit/core';
import { SVG_LIMITS } from './limits.ts';
import type { Drawing } from './types.ts';

/** The options of `loadSvg` and `parseSvg`. */
export interface SvgOptions {
  /** The name that messages give it. */
  readonly source?: string;
  /** Told of each thing in the file that is not supported. Default: `console.warn`. */
  readonly onWarning?: (warning: string) => void;
}

const CONTENT: ValueRule = {
  expected: 'the text or the bytes of an SVG file',
  accepts: (value) => typeof value === 'string' || ArrayBuffer.isView(value),
};

/** Reads the text or the bytes of an SVG file. It runs no script and fetches nothing. An error names the cause. */
export async function parseSvg(content: string | Uint8Array, options: SvgOptions = {}): Promise<Drawing> {
  const { source = 'the drawing', onWarning = (warning: string): void => console.warn(`blitkit: ${warning}`) } =
    options;
  requireProp('the content', content, CONTENT);
  // Loaded here, so that an app without drawings has no XML, CSS or SVG code in memory.
  const { openDrawing } = await import('./drawing.ts');
  const drawing = openDrawing(content, source);
  for (const warning of drawing.warnings) onWarning(`${source}: ${warning}`);
  return drawing;
}

/** Reads an SVG file, as `parseSvg` does. */
export async function loadSvg(file: Asset, options: SvgOptions = {}): Promise<Drawing> {
  return parseSvg(await readAsset(file, SVG_LIMITS.megabytes), { source: assetName(file), ...options });
}
