import { readFileSync } from 'node:fs';
import { BlitkitError } from '@blitkit/core';
import { writeUserFile } from '@blitkit/core/node';
import { convertToPfi, parsePfiFont } from '@blitkit/fonts';
import { FONT_INDEX } from '../output/kinds.ts';
import { Outputs } from '../output/outputs.ts';
import { showProgress } from '../terminal/progress.ts';
import { chosenCodePoints, type FontOptions, openFont, report } from './font-options.ts';

export interface ConvertOptions extends FontOptions {
  readonly index?: 'binary' | 'text';
  readonly name?: string;
}

/** Whether an image is that of the font whose index is being replaced. */
function isImageOf(indexPath: string, imagePath: string): boolean {
  try {
    return Boolean(parsePfiFont(readFileSync(indexPath), readFileSync(imagePath), indexPath));
  } catch {
    return false;
  }
}

function showGlyphsDone(done: number, total: number): void {
  if (done === total) showProgress('');
  else if (done % 250 === 0) showProgress(`${done} of ${total} glyphs`);
}

export async function convertFont(source: string, indexPath: string, options: ConvertOptions): Promise<void> {
  if (!/\.pfi$/i.test(indexPath)) throw new BlitkitError(`${indexPath}: the output's name must end in .pfi`);
  const outputs = new Outputs();
  const font = await openFont(source, options, false);
  outputs.check(indexPath, FONT_INDEX);
  const { index, image, notes } = convertToPfi(font, {
    codePoints: chosenCodePoints(font, options),
    binary: options.index && options.index === 'binary',
    name: options.name,
    onProgress: showGlyphsDone,
  });
  const written = parsePfiFont(index, image, indexPath);
  const imagePath = indexPath.replace(/pfi$/i, 'pbm');
  outputs.check(imagePath, {
    name: `the image of an earlier ${indexPath}`,
    isEarlier: (path) => isImageOf(indexPath, path) || readFileSync(path).equals(image),
  });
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
