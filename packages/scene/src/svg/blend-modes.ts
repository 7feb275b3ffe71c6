/** Mixes one channel of what lies below with one of what lies above, each from 0 to 1. */
type Mix = (below: number, above: number) => number;

const screen: Mix = (below, above) => below + above - below * above;
const hardLight: Mix = (below, above) => (above <= 0.5 ? 2 * below * above : screen(below, 2 * above - 1));

function softLight(below: number, above: number): number {
  if (above <= 0.5) return below - (1 - 2 * above) * below * (1 - below);
  const lifted = below <= 0.25 ? ((16 * below - 12) * below + 4) * below : Math.sqrt(below);
  return below + (2 * above - 1) * (lifted - below);
}

/** Those of CSS's blend modes that take each channel by itself. */
const MIXES = {
  normal: (_below, above) => above,
  multiply: (below, above) => below * above,
  screen,
  overlay: (below, above) => hardLight(above, below),
  darken: Math.min,
  lighten: Math.max,
  'color-dodge': (below, above) => (below === 0 ? 0 : Math.min(1, below / (1 - above))),
  'color-burn': (below, above) => (below === 1 ? 1 : 1 - Math.min(1, (1 - below) / above)),
  'hard-light': hardLight,
  'soft-light': softLight,
  difference: (below, above) => Math.abs(below - above),
  exclusion: (below, above) => below + above - 2 * below * above,
} satisfies Record<string, Mix>;

export type BlendMode = keyof typeof MIXES;

export function parseBlendMode(text: string): BlendMode | undefined {
  return Object.hasOwn(MIXES, text) ? (text as BlendMode) : undefined;
}

/** Lays one premultiplied channel over another. The alphas, and the result, are from 0 to 1. */
export function blend(mode: BlendMode, below: number, belowAlpha: number, above: number, aboveAlpha: number): number {
  const both = belowAlpha * aboveAlpha;
  const mixed = both > 0 ? MIXES[mode](Math.min(1, below / belowAlpha), Math.min(1, above / aboveAlpha)) : 0;
  return above * (1 - belowAlpha) + below * (1 - aboveAlpha) + both * mixed;
}
