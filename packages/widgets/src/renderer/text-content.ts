import type { Font } from '@blitkit/fonts';
import type { HostNode, StyledText } from './host-node.ts';

// Below U+0300 no characters combine.
const MAY_COMBINE = /[^\0-\u02ff]/;
const PLAIN: Omit<StyledText, 'text'> = { restyle: (font: Font): Font => font, color: undefined };

/** Few fonts can put an accent on its letter, and nearly all have the two as one. */
function composed(text: string): string {
  return MAY_COMBINE.test(text) ? text.normalize() : text;
}

/** Neighbouring strings make one piece, so that they are shaped and kerned together. */
function collect(node: HostNode, style: typeof PLAIN, pieces: StyledText[]): void {
  let text = node.literal;
  const endPiece = (): void => {
    if (text !== '') pieces.push({ text: composed(text), ...style });
    text = '';
  };
  for (const child of node.children) {
    if (child.suspended) continue;
    if (child.kind === 'string') text += child.literal;
    else {
      endPiece();
      const { restyle = PLAIN.restyle, color = style.color } = child.props.appearance;
      collect(child, { restyle: (font) => restyle(style.restyle(font)), color }, pieces);
    }
  }
  endPiece();
}

/** Joins the strings and spans inside a `text`. Returns whether it may look different now. */
export function joinContent(node: HostNode): boolean {
  const { text, spans } = node;
  if (node.children.length === 0) {
    node.text = composed(node.literal);
    node.spans = undefined;
  } else {
    const pieces: StyledText[] = [];
    collect(node, PLAIN, pieces);
    node.text = pieces.map((piece) => piece.text).join('');
    node.spans = node.children.some(({ kind }) => kind === 'span') ? pieces : undefined;
  }
  return node.text !== text || node.spans !== spans;
}

/** The `text` that a node is, or is a piece of. */
export function textAround(node: HostNode | undefined): HostNode | undefined {
  if (node?.kind === 'span' || node?.kind === 'string') return textAround(node.parent);
  return node?.kind === 'text' ? node : undefined;
}
