import { realpath } from 'node:fs/promises';
import { BlitkitError } from '@blitkit/core';
import { writeUserFile } from '@blitkit/core/node';
import { convertToPfi, parsePfiFont } from '@blitkit/fonts';
import { showProgress } from '../terminal/progress.ts';
import { chosenCodePoints, type FontOptions, openFont, report } from './font-options.ts';

export interface ConvertOptions extends FontOptions {
  readonly index?: 'binary' | 'text';
  readonly name?: string;
}

async function isSameFile(first: string, second: string): Promise<boolean> {
  const [one, other] = await Promise.all([first, second].map((path) => realpath(path).catch(() => undefined)));
  return one !== undefined && one === other;
}

function showGlyphsDone(done: number, total: number): void {
  if (done === total) showProgress('');
  else if (done % 250 === 0) showProgress(`${done} of ${total} glyphs`);
}

export async function convertFont(source: string, indexPath: string, options: ConvertOptions): Promise<void> {
  if (!/\.pfi$/i.test(indexPath)) throw new BlitkitError(`${indexPath}: the output's name must end in .pfi`);
  if (await isSameFile(source, indexPath)) throw new BlitkitError(`${indexPath}: the output would replace the input`);
  const font = await openFont(source, options, false);
  const { index, image, notes } = convertToPfi(font, {
    codePoints: chosenCodePoints(font, options),
    binary: options.index && options.index === 'binary',
    name: options.name,
    onProgress: showGlyphsDone,
  });
  const written = parsePfiFont(index, image, indexPath);
  const imagePath = indexPath.replace(/pfi$/i, 'pbm');
  // The index goes last, so that a failure never leaves a new index without its image.
  await writeUserFile(imagePath, image);
  await writeUserFile(indexPath, index);

  const figures = {
    name: written.name,
    glyphs: written.codePoints?.().length,
    height: written.height,
    index: { path: indexPath, bytes: index.length, form: String.fromCharCode(index[0], index[1]) },
    image: { path: imagePath, bytes: image.length },
  };
  const files = `${indexPath} (${figures.index.form}, ${index.length} bytes) and ${imagePath} (${image.length} bytes)`;
  report(figures, `Wrote ${files}: ${figures.glyphs} glyphs, ${written.height} pixels high.`, notes, options);
}
