export type { Bitmap, Mask } from './bitmap.ts';
