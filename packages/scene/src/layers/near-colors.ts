/** How unlike two `0xRRGGBB` colours look. Green counts most, as it does for the eye. */
function distance(a: number, b: number): number {
  const [red, green, blue] = [(a >> 16) - (b >> 16), ((a >> 8) & 255) - ((b >> 8) & 255), (a & 255) - (b & 255)];
  return 3 * red * red + 4 * green * green + 2 * blue * blue;
}

/** The index of the entry that looks most like a colour. */
export function nearestIndex(entries: ReadonlyMap<number, number>, color: number): number {
  let [nearest, least] = [0, Number.POSITIVE_INFINITY];
  for (const [entry, index] of entries) {
    const unlikeness = distance(entry, color);
    if (unlikeness < least) [nearest, least] = [index, unlikeness];
  }
  return nearest;
}

// Colours that differ by less than this in each channel pass for each other.
const LIKE = distance(0, 0x202020);

/** Whether any entry but its own passes for a colour. */
export function hasLikeColor(entries: ReadonlyMap<number, number>, color: number): boolean {
  for (const entry of entries.keys()) if (entry !== color && distance(entry, color) < LIKE) return true;
  return false;
}

// Ever fewer bits of each channel, dropping blue's first and green's last.
const COARSENINGS: readonly number[] = [0xf8, 0xf0, 0xe0, 0xc0, 0x80].flatMap((bits) => {
  const fewer = (bits << 1) & 0xff;
  return [bits * 0x010101, (bits * 0x010100) | fewer, (fewer * 0x010001) | (bits << 8)];
});

/** Picks at most `count` colours to stand for many: the commonest exactly, and the rest spread over the colours left. */
export function pickColors(
  pixelsByColor: readonly (readonly [color: number, pixels: number])[],
  count: number,
): number[] {
  const commonestFirst = pixelsByColor.toSorted((a, b) => b[1] - a[1]).map(([color]) => color);
  const picked = new Set(commonestFirst.slice(0, count >> 3));
  for (const keptBits of COARSENINGS) {
    const groups = new Map<number, number>();
    for (const color of commonestFirst) {
      if (!groups.has(color & keptBits)) groups.set(color & keptBits, color);
      if (groups.size + picked.size > count) break;
    }
    if (groups.size + picked.size > count) continue;
    for (const color of groups.values()) picked.add(color);
    break;
  }
  for (const color of commonestFirst) {
    if (picked.size >= count) break;
    picked.add(color);
  }
  return [...picked];
}
