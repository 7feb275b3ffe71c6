import type { Picture } from '@blitkit/driver';
import { paint } from './paint.ts';

// Long enough for a browser that asks where to save before it reads.
const KEEP_TIME = 60_000;

function download(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_TIME);
}

export function savePicture(name: string, picture: Picture): void {
  const canvas = document.createElement('canvas');
  paint(canvas, picture);
  canvas.toBlob((blob) => blob && download(name, blob));
}

export function saveTrace(name: string, text: string): void {
  download(name, new Blob([text], { type: 'application/octet-stream' }));
}
