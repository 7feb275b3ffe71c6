// The emulator has conversions of its own, so that a mistake in one shows against the other.

/** How many bits of red, green and blue a packed pixel has. */
export type ChannelBits = readonly [red: number, green: number, blue: number];

/** Keeps the top bits of each channel of `0xRRGGBB`. */
export function packer([red, green, blue]: ChannelBits): (rgb: number) => number {
  return (rgb) =>
    ((rgb >> (24 - red)) << (green + blue)) | (((rgb & 0xff00) >> (16 - green)) << blue) | ((rgb & 0xff) >> (8 - blue));
}

/** The colour that the panel shows for `0xRRGGBB`: each channel's top bits, repeated to fill eight. */
export function shownWith([red, green, blue]: ChannelBits): (rgb: number) => number {
  const widen = (channel: number, bits: number): number => {
    const top = channel & (0xff00 >> bits) & 0xff;
    return top | (top >> bits) | (top >> (2 * bits)) | (top >> (3 * bits));
  };
  return (rgb) => (widen(rgb >> 16, red) << 16) | (widen(rgb >> 8, green) << 8) | widen(rgb, blue);
}
