// The matrices of feColorMatrix: for each of red, green, blue and alpha, five factors of those four and of 1.

const LUMINANCE = [0.213, 0.715, 0.072];
/** What a quarter turn of the hue adds, from the Filter Effects specification. */
const HUE_SINES = [
  [-0.213, -0.715, 0.928],
  [0.143, 0.14, -0.283],
  [-0.787, 0.715, 0.072],
];
const NO_COLOR: readonly number[] = new Array(15).fill(0);

export const ALPHA_ONLY: readonly number[] = [...NO_COLOR, 0, 0, 0, 1, 0];

/** Keeps a share of each colour's distance from grey, and turns another share of it. */
function aboutGrey(kept: number, turned: number): number[] {
  const rows = HUE_SINES.map((sines, row) =>
    LUMINANCE.map((grey, column) => grey + kept * (Number(row === column) - grey) + turned * sines[column]),
  );
  return [...rows.flatMap((row) => [...row, 0, 0]), 0, 0, 0, 1, 0];
}

export function colorMatrixOf(type = 'matrix', values: readonly number[] = []): readonly number[] | undefined {
  if (type === 'luminanceToAlpha') return [...NO_COLOR, ...LUMINANCE, 0, 0];
  if (values.length === 0) return aboutGrey(1, 0);
  if (type === 'saturate') return aboutGrey(values[0], 0);
  const radians = (values[0] * Math.PI) / 180;
  if (type === 'hueRotate') return aboutGrey(Math.cos(radians), Math.sin(radians));
  return type === 'matrix' && values.length === 20 ? values : undefined;
}

/** Scales and shifts each of the four channels by itself. */
export function scalingMatrix(channels: readonly { slope: number; intercept: number }[]): number[] {
  return channels.flatMap(({ slope, intercept }, row) => [0, 0, 0, 0, intercept].with(row, slope));
}
