import { guessTextBox } from '../geometry.ts';
import type { Item, Span } from '../model.ts';
import { inkOf } from './inks.ts';
import type { Scope } from './scope.ts';
import { styleOf } from './style.ts';
import { warnOfUnsupported } from './unsupported.ts';
import { parseLengths, parseShare } from './values.ts';
import type { XmlElement } from './xml.ts';

type Placing = Partial<Record<'x' | 'y' | 'dx' | 'dy', number>>;

/** A `text` element and its `tspan`s. */
export function textItems(root: XmlElement, outer: Scope): Item[] {
  const { document, viewport } = outer;
  const pieces: { span: Span; element: XmlElement; scope: Scope }[] = [];
  // Where the next characters go.
  let placing: Placing = {};
  const visit = (element: XmlElement, scope: Scope, keptOutside: boolean): void => {
    const { fontSize: size, bold, anchor, drop } = scope.style;
    const space = element.attributes.get('xml:space');
    const keepsSpaces = space ? space === 'preserve' : keptOutside;
    for (const name of ['x', 'y', 'dx', 'dy'] as const) {
      const whole = name.endsWith('x') ? viewport.width : viewport.height;
      const [first, second] = document.read(element, name, (text) => parseLengths(text, whole, size)) ?? [];
      if (second !== undefined) document.warn('letters are not placed one by one', element);
      placing[name] = first ?? placing[name];
    }
    for (const child of element.content) {
      if (typeof child === 'string') {
        document.count(child.length);
        let text = child.replace(keepsSpaces ? /[\t\r\n]/g : /[ \t\r\n]+/g, ' ');
        if (!keepsSpaces && (pieces.at(-1)?.span.text.endsWith(' ') ?? true)) text = text.replace(/^ /, '');
        if (!text) continue;
        const { x, y, dx = 0, dy = 0 } = placing;
        const span = { text, x, y, dx, dy, size, bold, anchor, drop: drop * size, fill: undefined };
        pieces.push({ span, element, scope });
        placing = {};
      } else if (child.name === 'textPath') document.warn('<textPath> is not supported, and is left out', child);
      else if (['tspan', 'a'].includes(child.name) && document.valuesOf(child).get('display') !== 'none') {
        warnOfUnsupported(document, child);
        visit(child, { ...scope, style: styleOf(document, child, scope.style, viewport) }, keepsSpaces);
      }
    }
  };
  let keeper: XmlElement | undefined = root;
  while (keeper && !keeper.attributes.has('xml:space')) keeper = keeper.parent;
  visit(root, outer, keeper?.attributes.get('xml:space') === 'preserve');
  const box = guessTextBox({ spans: pieces.map(({ span }) => span) });
  const spans = pieces.map(({ span, element, scope }): Span => {
    const [fill, stroke] = (['fill', 'stroke'] as const).map((which) => inkOf(element, which, scope, () => box));
    if (stroke && scope.style.pen.width > 0)
      document.warn('text is drawn without its stroke; convert it to paths', root);
    const ink = fill ?? stroke;
    // A text that is invisible as a whole keeps its ink, for an app to show it.
    if (!ink || (outer.style.visible && !scope.style.visible)) return span;
    const opacity = element === root ? 1 : (document.read(element, 'opacity', parseShare) ?? 1);
    return { ...span, fill: { ...ink, opacity: ink.opacity * opacity } };
  });
  return spans.length > 0 ? [{ kind: 'text', spans, matrix: outer.matrix }] : [];
}
