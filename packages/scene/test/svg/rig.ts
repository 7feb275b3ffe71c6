import { execFileSync } from 'node:child_process';
import { builtInFont } from '@blitkit/fonts';
import { decodeImage, parseSvg } from 'blitkit/scene';

export const svg = (content, attributes = 'viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${content}</svg>`;

export const read = (text) => parseSvg(text, { source: 'a.svg', onWarning() {} });

export const viewOf = (drawing, width, height = width) =>
  drawing.view({ width, height, fit: 'stretch', color: '#000000', fontAt: () => builtInFont('Ascii9x13') });

function onWhite(pixels, width, { image, x = 0, y = 0 }, opacity = 1) {
  for (let i = 0; i < image.width * image.height; i++) {
    const alpha = (image.rgba[4 * i + 3] / 255) * opacity;
    const at = 3 * ((y + Math.floor(i / image.width)) * width + x + (i % image.width));
    for (let c = 0; c < 3; c++) pixels[at + c] += (image.rgba[4 * i + c] - pixels[at + c]) * alpha;
  }
  return pixels;
}

const white = (width, height) => new Uint8ClampedArray(width * height * 3).fill(255);

/** A drawing without looks, as RGB on white. */
export function pixelsOf(drawing, width, height = width) {
  const pixels = white(width, height);
  for (const root of viewOf(drawing, width, height).nodes())
    for (const node of root.children) onWhite(pixels, width, node, root.opacity);
  return pixels;
}

export function rsvgPixelsOf(text, width, height = width) {
  const image = decodeImage(execFileSync('rsvg-convert', ['-w', `${width}`, '-h', `${height}`], { input: text }));
  return onWhite(white(width, height), width, { image });
}

/** The mean and the largest difference of a channel, out of 255. */
export function difference(a, b) {
  let [sum, most] = [0, 0];
  for (let i = 0; i < a.length; i++) {
    sum += Math.abs(a[i] - b[i]);
    most = Math.max(most, Math.abs(a[i] - b[i]));
  }
  return { mean: sum / a.length, most };
}
