import { intersect, isEmpty, NOWHERE, type Rect, rect, type Size, sameRect, translate } from '@blitkit/core';
import type { Bitmap, Mask } from '../../images/bitmap.ts';
import { resample } from '../../images/resample.ts';
import type { Framebuffer } from '../../raster/framebuffer.ts';
import { paintRendered, partInClip, shade } from '../../raster/shade.ts';
import { invert, type Matrix, turning } from '../../vector/matrix.ts';
import { bitmapShader, sampledBounds, sampleMask } from '../../vector/sample.ts';
import type { Drawable, HintSink } from '../compiled.ts';
import type { ImageNode, MaskNode, Rotatable } from '../scene.ts';

// Images and masks that are resized or rotated. Their pixels are worked out only where they are painted.

// A resized image of up to a screenful is made whole, and kept.
const LARGEST_KEPT_PIXELS = 800 * 480;
const LONGEST_KEPT_SIDE = 2048;

/** The pixels that a picture touches when it is turned, and what leads back from them to its own. */
function turned({ rotation = 0, pivot }: Rotatable, { width, height }: Size): { area: Rect; inverse: Matrix } {
  const matrix = turning(rotation, pivot ?? [width / 2, height / 2]);
  const area = width * height === 0 ? NOWHERE : sampledBounds(rect(0, 0, width, height), matrix);
  return { area, inverse: invert(matrix) ?? matrix };
}

export function rotatedMask(node: MaskNode, mask: Mask, color: number): Drawable {
  const { area: own, inverse } = turned(node, mask);
  const bounds = translate(own, node.x, node.y);
  return {
    bounds,
    paint(framebuffer, x, y) {
      const [left, top] = [x + node.x, y + node.y];
      const area = partInClip(framebuffer, own, left, top);
      if (isEmpty(area)) return;
      const part = { width: area.width, height: area.height, coverage: sampleMask(mask, inverse, area) };
      framebuffer.paintMask(part, left + area.x, top + area.y, color);
    },
    hint: (sink, x, y) => sink.sprite(translate(bounds, x, y), true),
  };
}

/** A bitmap's crop at another size. */
class Resized {
  readonly area: Rect;
  readonly #source: Bitmap;
  readonly #crop: Rect;
  readonly #smooth: boolean;
  #whole: Bitmap | undefined;

  constructor(source: Bitmap, { width, height, crop, smooth = true }: ImageNode) {
    const all = rect(0, 0, source.width, source.height);
    const part = crop ?? all;
    const ratio = part.width / part.height;
    const [across, down] = [width ?? (height ?? part.height) * ratio, height ?? (width ?? part.width) / ratio];
    this.area = isEmpty(intersect(part, all)) ? NOWHERE : rect(0, 0, Math.round(across), Math.round(down));
    this.#source = source;
    this.#crop = part;
    this.#smooth = smooth;
    if (sameRect(part, all) && sameRect(this.area, all)) this.#whole = source;
  }

  equals(other: Resized): boolean {
    const sameSource = this.#source === other.#source && sameRect(this.#crop, other.#crop);
    return sameSource && sameRect(this.area, other.area) && this.#smooth === other.#smooth;
  }

  /** All of it, unless it is too large to keep. */
  get whole(): Bitmap | undefined {
    const { width, height } = this.area;
    if (width * height <= LARGEST_KEPT_PIXELS && Math.max(width, height) <= LONGEST_KEPT_SIDE)
      this.#whole ??= this.part(this.area);
    return this.#whole;
  }

  part(area: Rect): Bitmap {
    return resample(this.#source, this.#crop, this.area, this.#smooth, area);
  }
}

export class TransformedImage implements Drawable {
  readonly bounds: Rect;
  readonly #node: ImageNode;
  readonly #resized: Resized;
  readonly #turned: ReturnType<typeof turned>;

  constructor(node: ImageNode, source: Bitmap, before: Drawable | undefined) {
    const resized = new Resized(source, node);
    this.#node = node;
    this.#resized = before instanceof TransformedImage && before.#resized.equals(resized) ? before.#resized : resized;
    this.#turned = turned(node, resized.area);
    this.bounds = translate(this.#turned.area, node.x, node.y);
  }

  paint(framebuffer: Framebuffer, x: number, y: number): void {
    const { rotation, dither = false } = this.#node;
    const [left, top] = [x + this.#node.x, y + this.#node.y];
    const resized = this.#resized;
    const { whole } = resized;
    if (whole && !rotation) framebuffer.paintBitmap(whole, left, top, dither);
    else
      paintRendered(framebuffer, this.#turned.area, [left, top], dither, (area) => {
        if (!rotation) return resized.part(area);
        const { inverse } = this.#turned;
        const needed = whole ? resized.area : intersect(sampledBounds(area, inverse), resized.area);
        return shade(area, bitmapShader(whole ?? resized.part(needed), inverse, 'clear', needed.x, needed.y));
      });
  }

  hint(sink: HintSink, x: number, y: number): void {
    sink.sprite(translate(this.bounds, x, y), true);
  }
}
