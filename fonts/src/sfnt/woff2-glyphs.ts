// WOFF2 splits the glyf table into a stream for each kind of value (section 5.1 of its specification). This joins them
// again, with every coordinate in 16 bits and without the hinting instructions, which blitkit does not run.
import { ByteReader } from './byte-reader.ts';
import { viewOf } from './tables.ts';

const STREAMS = ['contourCounts', 'pointCounts', 'flags', 'coordinates', 'composites', 'boxes'] as const;
type Streams = Readonly<Record<(typeof STREAMS)[number], ByteReader>>;

const HEADER_BYTES = 36;
const GLYPH_HEADER_BYTES = 10;
/** Flags of a composite glyph's component. */
const [WORD_ARGUMENTS, SCALE, MORE, XY_SCALE, MATRIX, INSTRUCTIONS] = [0x1, 0x8, 0x20, 0x40, 0x80, 0x100];

/** The specification's 255UInt16. */
function readCount(reader: ByteReader): number {
  const code = reader.uint8();
  if (code < 253) return code;
  return code === 253 ? reader.uint16() : reader.uint8() + (code === 255 ? 253 : 506);
}

const signed = (value: number, isPositive: number): number => (isPositive ? value : -value);

/** The step to the next point. Its flag tells the signs, how many bytes follow, and the high bits. */
function readStep(flag: number, reader: ByteReader): [number, number] {
  if (flag < 10) return [0, signed(((flag & 14) << 7) + reader.uint8(), flag & 1)];
  if (flag < 20) return [signed((((flag - 10) & 14) << 7) + reader.uint8(), flag & 1), 0];
  let x = reader.uint8();
  let y: number;
  if (flag < 84) {
    y = 1 + (((flag - 20) & 12) << 2) + (x & 15);
    x = 1 + ((flag - 20) & 48) + (x >> 4);
  } else if (flag < 120) {
    x += 1 + (Math.floor((flag - 84) / 12) << 8);
    y = 1 + ((((flag - 84) % 12) >> 2) << 8) + reader.uint8();
  } else if (flag < 124) {
    const rest = reader.uint16();
    x = (x << 4) + (rest >> 12);
    y = rest & 0xfff;
  } else {
    x = (x << 8) + reader.uint8();
    y = reader.uint16();
  }
  return [signed(x, flag & 1), signed(y, flag & 2)];
}

/** Each of these writes a glyph at `start`, and returns where it ends. */
function writeSimple(streams: Streams, contours: number, out: DataView, start: number): number {
  let at = start + GLYPH_HEADER_BYTES;
  let points = 0;
  for (let contour = 0; contour < contours; contour++, at += 2) {
    points += readCount(streams.pointCounts);
    out.setUint16(at, points - 1);
  }
  at += 2;
  let [x, y, left, bottom, right, top] = [0, 0, Infinity, Infinity, -Infinity, -Infinity];
  for (let point = 0; point < points; point++) {
    const flag = streams.flags.uint8();
    const [dx, dy] = readStep(flag & 127, streams.coordinates);
    out.setUint8(at + point, flag & 128 ? 0 : 1);
    out.setInt16(at + points + 2 * point, dx);
    out.setInt16(at + 3 * points + 2 * point, dy);
    x += dx;
    y += dy;
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < bottom) bottom = y;
    if (y > top) top = y;
  }
  readCount(streams.coordinates);
  for (const [side, edge] of [left, bottom, right, top].entries()) out.setInt16(start + 2 + 2 * side, edge);
  return at + 5 * points;
}

function writeComposite({ composites, coordinates }: Streams, out: DataView, start: number): number {
  let at = start + GLYPH_HEADER_BYTES;
  let allFlags = 0;
  for (let flags = MORE; flags & MORE; ) {
    flags = composites.uint16();
    allFlags |= flags;
    out.setUint16(at, flags & ~INSTRUCTIONS);
    at += 2;
    const transform = flags & SCALE ? 1 : flags & XY_SCALE ? 2 : flags & MATRIX ? 4 : 0;
    for (let words = (flags & WORD_ARGUMENTS ? 3 : 2) + transform; words > 0; words--, at += 2)
      out.setUint16(at, composites.uint16());
  }
  if (allFlags & INSTRUCTIONS) readCount(coordinates);
  return at;
}

/** Rebuilds the glyf and loca tables. `checkSize` may refuse their size before it is allocated. */
export function rebuildGlyphs(
  table: Uint8Array,
  checkSize: (bytes: number) => void,
): { glyf: Uint8Array; loca: Uint8Array; leftEdges: Int16Array } {
  const header = viewOf(table);
  const count = header.getUint16(4);
  const sizes = STREAMS.map((_, index) => header.getUint32(8 + 4 * index));
  const reader = new ByteReader(table);
  reader.at = HEADER_BYTES;
  const streams = Object.fromEntries(
    STREAMS.map((name, index) => [name, new ByteReader(reader.bytes(sizes[index]))]),
  ) as Streams;
  const [, mostContours, points, , compositeBytes] = sizes;
  const room = count * (GLYPH_HEADER_BYTES + 2) + 2 * mostContours + 5 * points + compositeBytes;
  checkSize(room);

  const [glyf, loca, leftEdges] = [new Uint8Array(room), new Uint8Array(4 * (count + 1)), new Int16Array(count)];
  const [out, offsets] = [viewOf(glyf), viewOf(loca)];
  const hasBox = streams.boxes.bytes(4 * Math.ceil(count / 32));
  let end = 0;
  for (let id = 0; id < count; id++) {
    const start = end;
    const contours = streams.contourCounts.int16();
    if (contours !== 0) {
      out.setInt16(start, contours);
      end = contours > 0 ? writeSimple(streams, contours, out, start) : writeComposite(streams, out, start);
      if (hasBox[id >> 3] & (0x80 >> (id & 7))) glyf.set(streams.boxes.bytes(8), start + 2);
      leftEdges[id] = out.getInt16(start + 2);
    }
    offsets.setUint32(4 * (id + 1), end);
  }
  return { glyf: glyf.subarray(0, end), loca, leftEdges };
}
