import { type Rect, rect, type Size } from '@blitkit/core';
import type { Matrix } from '../../vector/matrix.ts';
import { type Aspect, CENTRED, fitInto, parseAspect } from '../aspect.ts';
import type { Ink, Item } from '../model.ts';
import type { SvgDocument } from './document.ts';
import { diagonalOf, type Style } from './style.ts';
import { parseLength, parseViewBox } from './values.ts';
import type { XmlElement } from './xml.ts';

/** All that an element has from its surroundings. */
export interface Scope {
  readonly document: SvgDocument;
  readonly style: Style;
  readonly matrix: Matrix;
  /** What percentages are shares of. */
  readonly viewport: Size;
  /** It is drawn by a reference, so its id belongs to the original. */
  readonly isCopy?: boolean;
  /** It is in a clip path, where only its outline counts. */
  readonly isClip?: boolean;
  /** In a marker: the inks of the shape that it marks. */
  readonly marked?: { readonly fill?: Ink; readonly stroke?: Ink };
  /** Builds an element's children. It is handed down, because paints, clips and markers hold elements in their turn. */
  childrenOf(element: XmlElement, scope: Scope): Item[];
}

/** An attribute that is a length. Its name tells which side of the viewport a percentage refers to. */
export function lengthOf(element: XmlElement, name: string, { document, style, viewport }: Scope): number | undefined {
  if (document.valuesOf(element).get(name) === 'auto') return undefined;
  const across = /x|width/i.test(name);
  const whole = across ? viewport.width : /y|height/i.test(name) ? viewport.height : diagonalOf(viewport);
  return document.read(element, name, (text) => parseLength(text, whole, style.fontSize));
}

/** An element's `x`, `y`, `width` and `height`. */
export function boxOf(element: XmlElement, scope: Scope, usual: Rect): Rect {
  const [x, y, width, height] = (['x', 'y', 'width', 'height'] as const).map(
    (name) => lengthOf(element, name, scope) ?? usual[name],
  );
  return rect(x, y, width, height);
}

export function aspectOf(element: XmlElement, { document }: Scope): Aspect {
  return document.read(element, 'preserveAspectRatio', parseAspect) ?? CENTRED;
}

/** The transform from an element's viewBox to a viewport, and the size that its content sees. */
export function viewOf(element: XmlElement, port: Rect, scope: Scope): { matrix: Matrix; viewport: Size } {
  const box = scope.document.read(element, 'viewBox', parseViewBox) ?? rect(0, 0, port.width, port.height);
  return { matrix: fitInto(box, port, aspectOf(element, scope)), viewport: box };
}
