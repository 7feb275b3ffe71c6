import type { Bitmap } from './bitmap.ts';
import { checkSize } from './limits.ts';

const FILE_HEADER = 14;
const CORE_HEADER = 12;
const INFO_HEADER = 40;
const HEADERS: readonly number[] = [CORE_HEADER, INFO_HEADER, 52, 56, 64, 108, 124];
const PACKING = { none: 0, runs8: 1, runs4: 2, masks: 3, alphaMasks: 6 } as const;
/** The bits a pixel that each packing allows. */
const DEPTHS: Readonly<Record<number, readonly number[]>> = {
  0: [1, 2, 4, 8, 16, 24, 32],
  1: [8],
  2: [4],
  3: [16, 32],
  6: [16, 32],
};

interface Header {
  readonly width: number;
  readonly height: number;
  readonly topDown: boolean;
  readonly depth: number;
  readonly packing: number;
  /** For red, green, blue and alpha. */
  readonly masks: readonly number[];
  readonly palette: Uint8Array;
  readonly entryBytes: number;
  readonly data: Uint8Array;
}

function readHeader(bytes: Uint8Array): Header {
  const numberAt = (at: number, length: number): number => {
    if (at + length > bytes.length) throw new Error('it is cut off');
    return bytes.subarray(at, at + length).reduceRight((value, byte) => (value << 8) | byte, 0);
  };
  const size = numberAt(FILE_HEADER, 4);
  if (!HEADERS.includes(size)) throw new Error('its header is damaged');
  const isCore = size === CORE_HEADER;
  const [width, rows] = isCore ? [numberAt(18, 2), numberAt(20, 2)] : [numberAt(18, 4), numberAt(22, 4)];
  checkSize(width, Math.abs(rows));
  const [depth, packing] = isCore ? [numberAt(24, 2), PACKING.none] : [numberAt(28, 2), numberAt(30, 4)];
  if (!DEPTHS[packing]?.includes(depth))
    throw new Error(`compression ${packing} at ${depth} bits is not supported; save it uncompressed`);
  const hasAlphaMask = packing === PACKING.alphaMasks || size >= 56;
  let masks = depth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, depth === 32 ? 0xff << 24 : 0];
  if (packing >= PACKING.masks)
    masks = [0, 1, 2, 3].map((i) => (i < 3 || hasAlphaMask ? numberAt(FILE_HEADER + INFO_HEADER + 4 * i, 4) : 0));
  const start = numberAt(10, 4);
  if (start < FILE_HEADER + size) throw new Error('its header is damaged');
  const [palette, data] = [bytes.subarray(FILE_HEADER + size, start), bytes.subarray(start)];
  return {
    width,
    height: Math.abs(rows),
    topDown: rows < 0,
    depth,
    packing,
    masks,
    palette,
    entryBytes: isCore ? 3 : 4,
    data,
  };
}

/** Gives each pixel's value, with `row` in the file's order. */
type Visitor = (x: number, row: number, value: number) => void;

function visitRows({ width, height, depth, data }: Header, visit: Visitor): void {
  const stride = Math.ceil((width * depth) / 32) * 4;
  if (data.length < stride * (height - 1) + Math.ceil((width * depth) / 8)) throw new Error('it is cut off');
  for (let row = 0; row < height; row++)
    for (let x = 0; x < width; x++) {
      const at = row * stride + ((x * depth) >> 3);
      let value = depth < 8 ? (data[at] >> (8 - depth - ((x * depth) & 7))) & ((1 << depth) - 1) : data[at];
      for (let i = 1; i < depth / 8; i++) value |= data[at + i] << (8 * i);
      visit(x, row, value);
    }
}

/** Pixels that the runs skip stay clear. */
function visitRuns({ width, height, depth, data }: Header, visit: Visitor): void {
  let [at, x, row] = [0, 0, 0];
  const byte = (): number => {
    if (at >= data.length) throw new Error('it is cut off');
    return data[at++];
  };
  const put = (value: number, i: number): void => {
    if (x < width) visit(x++, row, depth === 8 ? value : i & 1 ? value & 15 : value >> 4);
  };
  while (row < height && !(row === height - 1 && x >= width)) {
    const [count, value] = [byte(), byte()];
    if (count > 0) for (let i = 0; i < count && x < width; i++) put(value, i);
    else if (value === 0) [x, row] = [0, row + 1];
    else if (value === 1) return;
    else if (value === 2) [x, row] = [x + byte(), row + byte()];
    else {
      for (let i = 0, pair = 0; i < value; i++) {
        if (depth === 8 || i % 2 === 0) pair = byte();
        put(pair, i);
      }
      at += at & 1;
    }
  }
}

export function decodeBmp(bytes: Uint8Array): Bitmap {
  const header = readHeader(bytes);
  const { width, height, topDown, depth, packing, masks, palette, entryBytes } = header;
  const rgba = new Uint8Array(width * height * 4);
  const shifts = masks.map((mask) => 31 - Math.clz32(mask & -mask));
  let hasAlpha = depth <= 8;
  const visitPixels = packing === PACKING.runs8 || packing === PACKING.runs4 ? visitRuns : visitRows;
  visitPixels(header, (x, row, value) => {
    const to = ((topDown ? row : height - 1 - row) * width + x) * 4;
    if (depth > 8) {
      for (let i = 0; i < 4; i++)
        if (masks[i]) rgba[to + i] = Math.round((((value & masks[i]) >>> shifts[i]) * 255) / (masks[i] >>> shifts[i]));
      hasAlpha ||= rgba[to + 3] > 0;
      return;
    }
    if (value * entryBytes + 3 > palette.length) throw new Error('it is damaged (a colour is not in its palette)');
    for (let i = 0; i < 3; i++) rgba[to + i] = palette[value * entryBytes + 2 - i];
    rgba[to + 3] = 255;
  });
  // Most programs leave the fourth byte at 0, and mean the picture to be opaque.
  if (!hasAlpha) for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255;
  return { width, height, rgba };
}
