import { type Picture, toRgba } from '@blitkit/driver';

/** Makes a canvas show a picture, pixel for pixel. */
export function paint(canvas: HTMLCanvasElement, picture: Picture): void {
  const { width, height } = picture;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.getContext('2d')?.putImageData(new ImageData(toRgba(picture), width, height), 0, 0);
}
