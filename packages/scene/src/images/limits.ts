/** Over forty times the pixels that video memory can hold. */
const MAX_MEGAPIXELS = 16;
const MAX_SIDE = 16_384;
export const MAX_FILE_MEGABYTES = 64;

/** Judges the size that a header claims, before any memory is spent on it. */
export function checkSize(width: number, height: number): void {
  if (width < 1 || height < 1) throw new Error(`its size is given as ${width}x${height}`);
  if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_MEGAPIXELS * 2 ** 20)
    throw new Error(
      `at ${width}x${height} it passes the limit of ${MAX_MEGAPIXELS} megapixels, or ${MAX_SIDE} pixels a side`,
    );
}
