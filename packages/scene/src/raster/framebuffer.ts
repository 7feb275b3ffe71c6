import { intersect, isEmpty, type Rect, rect, type Size } from '@blitkit/core';
import type { Bitmap, Mask } from '../images/bitmap.ts';
import { type ColorPacking, mix, PACKINGS } from '../pixels/colors.ts';
import { type PixelHeap, SCRATCH, SCRATCH_BYTES } from '../pixels/heap.ts';
import { Plane } from '../pixels/plane.ts';
import type { FormatTraits } from '../screen/formats.ts';
import { ditherRgba } from './dither.ts';

/** How a PIP layer that is composed in software lies on the main layer. */
export interface LayerBlend {
  /** In 64ths. */
  readonly alpha: number;
  readonly keyColor: number | undefined;
}

// Copying more than this much that is not needed takes longer than copying row by row.
const MOST_SKIPPED_BYTES = 2048;

/** Weighs each channel by `alpha` 64ths and rounds down, as the chip does. */
function blendLayers(above: number, below: number, alpha: number): number {
  const channel = (shift: number): number =>
    ((((above >> shift) & 255) * alpha + ((below >> shift) & 255) * (64 - alpha)) >> 6) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** An upright picture that nodes paint on. It takes colours as `0xRRGGBB`, and keeps them as its format does. */
export class Framebuffer {
  readonly plane: Plane;
  readonly format: FormatTraits;
  readonly packing: ColorPacking;
  /** Nothing is painted outside this. */
  clip: Rect;

  /** It holds the pixels of `area`, until `plane.free()`. */
  constructor(heap: PixelHeap, area: Rect, format: FormatTraits) {
    this.plane = new Plane(heap, format.paintBytes, area);
    this.format = format;
    this.packing = PACKINGS[format.paintBytes];
    this.clip = area;
  }

  fill(area: Rect, color: number): void {
    this.plane.fill(intersect(area, this.clip), this.packing.pack(color));
  }

  /** The nearest coverage that the format paints with. */
  roundCoverage(coverage: number): number {
    const steps = this.format.coverageSteps;
    return steps === 255 ? coverage : Math.round((Math.round((coverage * steps) / 255) * 255) / steps);
  }

  /** Paints one pixel, which must lie inside the clip, with a coverage from 0 to 255. */
  blend(x: number, y: number, color: number, coverage: number): void {
    const { plane, packing } = this;
    const amount = this.roundCoverage(coverage);
    if (amount > 0)
      plane.set(x, y, packing.pack(amount === 255 ? color : mix(packing.unpack(plane.get(x, y)), color, amount)));
  }

  /** Paints a colour through a mask. */
  paintMask(mask: Mask, left: number, top: number, color: number): void {
    this.#paintBytes(mask.coverage, 1, mask, left, top, color, false);
  }

  /** Paints a picture, blended by its alpha. */
  paintBitmap(bitmap: Bitmap, left: number, top: number, dither = false): void {
    this.#paintBytes(bitmap.rgba, 4, bitmap, left, top, 0, dither);
  }

  /** Paints a colour through a mask whose every pixel becomes a square of `scale`. */
  paintEnlargedMask({ width, height, coverage }: Mask, left: number, top: number, color: number, scale: number): void {
    const area = intersect(rect(left, top, width * scale, height * scale), this.clip);
    const { heap, kernels, stride } = this.plane;
    const bytes = heap.views[1];
    for (let y = area.y, end = area.y + area.height; y < end; ) {
      const row = Math.floor((y - top) / scale);
      const rows = Math.min(end, top + (row + 1) * scale) - y;
      for (let x = 0; x < area.width; x++)
        bytes[SCRATCH + x] = this.roundCoverage(coverage[row * width + Math.floor((area.x + x - left) / scale)]);
      kernels.blendMask(SCRATCH, 0, this.plane.addressOf(area.x, y), stride, area.width, rows, color);
      y += rows;
    }
  }

  /** Lets what `paint` paints in an area show by `amount`, from 0 to 255, over what was there. Calls may nest. */
  paintTranslucent(area: Rect, amount: number, paint: () => void): void {
    const { plane, packing } = this;
    const backdrop = new Plane(plane.heap, plane.pixelBytes, area);
    backdrop.copyFrom(plane, area);
    paint();
    for (let y = area.y; y < area.y + area.height; y++)
      for (let x = area.x; x < area.x + area.width; x++) {
        const below = backdrop.get(x, y);
        const above = plane.get(x, y);
        if (above !== below) plane.set(x, y, packing.pack(mix(packing.unpack(below), packing.unpack(above), amount)));
      }
    backdrop.free();
  }

  /** Does in software what the chip does with its PIP layer, which `paint` paints. */
  paintLayer(area: Rect, { alpha, keyColor }: LayerBlend, paint: (layer: Framebuffer) => void): void {
    const { pack, unpack, shown } = this.packing;
    const key = keyColor === undefined ? -1 : pack(keyColor);
    const layer = new Framebuffer(this.plane.heap, area, this.format);
    paint(layer);
    for (let y = area.y; y < area.y + area.height; y++)
      for (let x = area.x; x < area.x + area.width; x++) {
        const above = layer.plane.get(x, y);
        if (above === key) continue;
        this.plane.set(x, y, pack(blendLayers(shown(unpack(above)), shown(unpack(this.plane.get(x, y))), alpha)));
      }
    layer.plane.free();
  }

  /** Blends a mask or RGBA, which passes through the heap's scratch area a band of rows at a time. */
  #paintBytes(
    source: Uint8Array | Uint8ClampedArray,
    size: 1 | 4,
    whole: Size,
    left: number,
    top: number,
    color: number,
    dither: boolean,
  ): void {
    const area = intersect(rect(left, top, whole.width, whole.height), this.clip);
    if (isEmpty(area)) return;
    const { plane, format } = this;
    const bytes = plane.heap.views[1];
    const stride = whole.width * size;
    const rowBytes = area.width * size;
    const bandRows = stride - rowBytes > MOST_SKIPPED_BYTES ? 1 : Math.floor(SCRATCH_BYTES / stride);
    for (let done = 0; done < area.height; done += bandRows) {
      const y = area.y + done;
      const rows = Math.min(bandRows, area.height - done);
      const first = (y - top) * stride + (area.x - left) * size;
      const length = (rows - 1) * stride + rowBytes;
      bytes.set(length === source.length ? source : source.subarray(first, first + length), SCRATCH);
      if (format.coverageSteps < 255)
        for (let row = 0; row < rows; row++)
          for (let at = SCRATCH + row * stride + size - 1, end = at + rowBytes; at < end; at += size)
            bytes[at] = this.roundCoverage(bytes[at]);
      if (dither)
        ditherRgba(bytes, SCRATCH, stride, rect(area.x - left, y - top, area.width, rows), format.ditherLevels);
      const to = plane.addressOf(area.x, y);
      if (size === 1) plane.kernels.blendMask(SCRATCH, stride, to, plane.stride, area.width, rows, color);
      else plane.kernels.blendRgba(SCRATCH, stride, to, plane.stride, area.width, rows);
    }
  }
}
