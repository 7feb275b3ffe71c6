import { BlitkitError, describeValue, messageOf, rect } from '@blitkit/core';
import type { Bitmap } from '../../images/bitmap.ts';
import { decodeImage } from '../../images/decode-image.ts';
import { multiply } from '../../vector/matrix.ts';
import { fitInto } from '../aspect.ts';
import { SVG_LIMITS } from '../limits.ts';
import type { Item } from '../model.ts';
import type { SvgDocument } from './document.ts';
import { aspectOf, lengthOf, type Scope } from './scope.ts';
import { rectStencil } from './stencils.ts';
import type { XmlElement } from './xml.ts';

function decodeEmbedded(element: XmlElement, document: SvgDocument): Bitmap | undefined {
  const href = document.hrefOf(element) ?? '';
  if (!href.startsWith('data:'))
    return document.warn(`${describeValue(href)} is outside the file, and is not fetched`, element);
  try {
    const [start] = /^[^,]*;base64,/.exec(href) ?? [];
    if (!start) throw new BlitkitError('an embedded image is not in base64');
    const bytes = Uint8Array.from(atob(href.slice(start.length)), (character) => character.charCodeAt(0));
    return decodeImage(bytes, 'its data');
  } catch (error) {
    return document.warn(`an image is left out: ${messageOf(error)}`, element);
  }
}

export function imageItems(element: XmlElement, scope: Scope): Item[] {
  const { images } = scope.document;
  if (!images.has(element)) {
    images.set(element, decodeEmbedded(element, scope.document));
    const pixels = [...images.values()].reduce((sum, each) => sum + (each ? each.width * each.height : 0), 0);
    if (pixels > SVG_LIMITS.imagePixels)
      throw new BlitkitError(`its images pass the limit of ${SVG_LIMITS.imagePixels / 2 ** 20} megapixels`);
  }
  const bitmap = images.get(element);
  if (!bitmap) return [];
  const [x = 0, y = 0, width, height] = ['x', 'y', 'width', 'height'].map((name) => lengthOf(element, name, scope));
  const ratio = bitmap.width / bitmap.height;
  const port = rect(x, y, width ?? (height ?? bitmap.height) * ratio, height ?? (width ?? bitmap.width) / ratio);
  if (!(port.width > 0 && port.height > 0)) return [];
  const aspect = aspectOf(element, scope);
  const matrix = multiply(scope.matrix, fitInto(rect(0, 0, bitmap.width, bitmap.height), port, aspect));
  const stencils = aspect.fit === 'cover' ? [rectStencil(port, scope.matrix)] : [];
  return [{ kind: 'group', children: [{ kind: 'picture', bitmap, matrix }], stencils }];
}
