import { mix, PACKINGS } from './colors.ts';
import type { Kernels, PixelBytes } from './kernels.ts';
import type { Views } from './views.ts';

const stir = (state: number, word: number): number => Math.imul(((state << 13) | (state >>> 19)) ^ word, 0x9e3779b1);

/** The pixel loops, a pixel at a time: what runs where SIMD does not, and what the SIMD version is tested against. */
export function plainKernels(memory: { readonly views: Views }, size: PixelBytes): Kernels {
  const shift = size >> 1;
  const { pack, unpack } = PACKINGS[size];
  const get = (row: number, x: number): number => memory.views[size][(row >> shift) + x];
  const set = (row: number, x: number, value: number): void => {
    memory.views[size][(row >> shift) + x] = value;
  };
  const give = (out: number, ...results: number[]): void => memory.views[4].set(results, out >> 2);
  const blend = (row: number, x: number, color: number, coverage: number): void => {
    if (coverage > 0) set(row, x, pack(mix(unpack(get(row, x)), color, coverage)));
  };
  const sameRow = (a: number, b: number, width: number): boolean => {
    const pixels = memory.views[size];
    for (let x = 0; x < width; x++) if (pixels[(a >> shift) + x] !== pixels[(b >> shift) + x]) return false;
    return true;
  };
  const copyRow = (from: number, to: number, width: number): void =>
    void memory.views[1].copyWithin(to, from, from + width * size);

  return {
    fill(to, stride, width, height, value): void {
      for (let y = 0; y < height; y++, to += stride) memory.views[size].fill(value, to >> shift, (to >> shift) + width);
    },
    copy(from, fromStride, to, toStride, width, height): void {
      for (let y = 0; y < height; y++) copyRow(from + y * fromStride, to + y * toStride, width);
    },
    invert(from, to, stride, width, height): void {
      for (let y = 0; y < height; y++, from += stride, to += stride)
        for (let x = 0; x < width; x++) set(to, x, ~get(from, x));
    },
    move(from, to, stride, width, height): void {
      for (let n = 0; n < height; n++) {
        const offset = (to > from ? height - 1 - n : n) * stride;
        copyRow(from + offset, to + offset, width);
      }
    },
    packBits(from, stride, width, height, background, to): void {
      const bytes = memory.views[1].fill(0, to, to + Math.ceil((width * height) / 8));
      for (let y = 0, bit = 0; y < height; y++, from += stride)
        for (let x = 0; x < width; x++, bit++)
          if (get(from, x) !== background) bytes[to + (bit >> 3)] |= 1 << (bit & 7);
    },
    blendMask(from, fromStride, to, stride, width, height, color): void {
      const bytes = memory.views[1];
      for (let y = 0; y < height; y++, from += fromStride, to += stride)
        for (let x = 0; x < width; x++) blend(to, x, color, bytes[from + x]);
    },
    blendRgba(from, fromStride, to, stride, width, height): void {
      const bytes = memory.views[1];
      for (let y = 0; y < height; y++, from += fromStride, to += stride)
        for (let x = 0, at = from; x < width; x++, at += 4)
          blend(to, x, (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2], bytes[at + 3]);
    },
    equal(a, aStride, b, bStride, width, height): number {
      for (let y = 0; y < height; y++) if (!sameRow(a + y * aStride, b + y * bStride, width)) return 0;
      return 1;
    },
    countDifferent(a, aStride, b, bStride, width, height): number {
      let count = 0;
      for (let y = 0; y < height; y++, a += aStride, b += bStride)
        for (let x = 0; x < width; x++) if (get(a, x) !== get(b, x)) count++;
      return count;
    },
    differenceBounds(a, b, stride, width, height, only, out): number {
      let [left, right, top, bottom] = [width, 0, height, 0];
      for (let y = 0; y < height; y++, a += stride, b += stride) {
        if (sameRow(a, b, width)) continue;
        for (let x = 0; x < width; x++) {
          if (get(a, x) === get(b, x) || (only >= 0 && get(a, x) !== only)) continue;
          left = Math.min(left, x);
          right = Math.max(right, x + 1);
          top = Math.min(top, y);
          bottom = y + 1;
        }
      }
      if (bottom === 0) return 0;
      give(out, left, top, right - left, bottom - top);
      return 1;
    },
    differingRuns(a, b, width, longestGap, out): number {
      const results = memory.views[4];
      let next = out >> 2;
      for (let x = 0, end = -Infinity; x < width; x++) {
        if (get(a, x) === get(b, x)) continue;
        if (next === out >> 2 || x - end > longestGap) {
          results[next] = x;
          next += 2;
        }
        end = x + 1;
        results[next - 1] = end;
      }
      return (next - (out >> 2)) / 2;
    },
    countWrongRuns(wanted, held, stride, width, height): number {
      let count = 0;
      for (let y = 0; y < height; y++, wanted += stride, held += stride)
        for (let x = 0, inRun = false; x < width; x++) {
          const wrong = get(wanted, x) !== get(held, x);
          if (wrong && !(inRun && get(wanted, x) === get(wanted, x - 1))) count++;
          inRun = wrong;
        }
      return count;
    },
    wouldDisturb(wanted, held, stride, incoming, incomingStride, exempt, exemptStride, width, height): number {
      for (let y = 0; y < height; y++)
        for (let x = 0; x < width; x++) {
          const target = get(wanted + y * stride, x);
          const spoilt = get(held + y * stride, x) === target && get(incoming + y * incomingStride, x) !== target;
          if (spoilt && get(exempt + y * exemptStride, x) === 0) return 1;
        }
      return 0;
    },
    equalRows(a, b, stride, width, height, out): void {
      for (let y = 0; y < height; y++)
        memory.views[1][out + y] = Number(sameRow(a + y * stride, b + y * stride, width));
    },
    equalColumns(a, b, stride, width, height, skipRows, out): number {
      const bytes = memory.views[1].fill(1, out, out + width);
      let count = 0;
      for (let y = 0; y < height; y++, a += stride, b += stride)
        for (let x = 0; x < width && !bytes[skipRows + y]; x++) {
          if (get(a, x) === get(b, x)) continue;
          bytes[out + x] = 0;
          count++;
        }
      return count;
    },
    findTwoValues(from, stride, width, height, out): number {
      const first = get(from, 0);
      let second = first;
      let seconds = 0;
      for (let y = 0; y < height; y++, from += stride)
        for (let x = 0; x < width; x++) {
          if (get(from, x) === first) continue;
          if (seconds++ === 0) second = get(from, x);
          if (get(from, x) !== second) return -1;
        }
      give(out, first, second);
      return seconds;
    },
    // Four sums, each of every fourth word of a row that is padded with zeros, as a vector keeps them.
    hash(from, stride, width, height): number {
      const bytes = memory.views[1];
      const length = width * size;
      const sums = new Int32Array(4).fill((width << 16) | height);
      for (let y = 0; y < height; y++, from += stride)
        for (let i = 0; i < length || i % 16 !== 0; i += 4) {
          let word = 0;
          for (let n = Math.min(4, length - i) - 1; n >= 0; n--) word = (word << 8) | bytes[from + i + n];
          sums[(i >> 2) & 3] = stir(sums[(i >> 2) & 3], word);
        }
      const all = sums.reduce(stir);
      return Math.imul(all ^ (all >>> 15), 0x85ebca6b) >> 2;
    },
  };
}
