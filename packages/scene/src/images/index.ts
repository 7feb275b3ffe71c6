export type { Bitmap, Mask } from './bitmap.ts';
export { decodeImage } from './decode-image.ts';
