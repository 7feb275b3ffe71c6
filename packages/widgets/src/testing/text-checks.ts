import { BlitkitError, contains, overlaps, type Rect, translate } from '@blitkit/core';
import { builtInFont, type Font, isBuiltInFontName, isInvisible } from '@blitkit/fonts';
import type { Scene, SceneNode } from '@blitkit/scene';
import type { RootView } from '../app/root-view.ts';
import { shownNodes } from '../automation/find.ts';
import { describeNode, type HostNode } from '../renderer/host-node.ts';

// With its sign, its decimal and group signs, and its exponent.
const NUMBER = /(?:(?<![\p{L}\d])[-+−])?(?:\d{1,3}(?:\p{Zs}\d{3})+(?!\d)|\d+)(?:[.,:'’]\d+)*(?:e-?\d+)?/gu;

/** A number that begins on one line and ends on the next, where it reads as two. */
function brokenNumber(text: string, lines: readonly { readonly text: string }[]): string | undefined {
  let end = 0;
  const ends = lines.slice(0, -1).map((line) => {
    end = Math.max(end, text.indexOf(line.text, end)) + line.text.length;
    return end;
  });
  return [...text.matchAll(NUMBER)].find(({ 0: number, index }) =>
    ends.some((at) => at > index && at < index + number.length),
  )?.[0];
}

export function showsAnything(node: HostNode): boolean {
  if (!node.inFlow || node.hidden) return false;
  const { background, borderColor, draw } = node.props.appearance;
  return Boolean(background || borderColor || draw || node.text.trim()) || node.children.some(showsAnything);
}

/** The sibling that text from inside `node` has run into. One that lies under `node` itself is its backdrop. */
function neighbourUnder(ink: Rect, node: HostNode): HostNode | undefined {
  return node.parent?.children.find(
    (other) => other !== node && overlaps(ink, other.rect) && !overlaps(node.rect, other.rect) && showsAnything(other),
  );
}

/** Why a label cannot be read whole, if it cannot. Being scrolled out of sight is no fault. */
function cutOf(label: HostNode): string | undefined {
  const { block, textArea, props } = label;
  if (!block || !props.appearance.font || label.text.trim() === '') return undefined;
  if (block.shortened) return `is shortened to ${JSON.stringify(block.lines.map((line) => line.text).join('\n'))}`;
  const { height } = block;
  if (height > textArea.height) return `needs a height of ${height}, and has ${textArea.height}`;
  const broken = brokenNumber(label.text, block.lines);
  if (broken) return `has the number ${broken} broken across lines`;

  // The top and bottom of a line are blank, and may reach into a neighbour.
  const blank = Math.ceil(props.appearance.font.height / 5);
  let placedByHand = false;
  const lines = (label.ownNodes ?? []).filter((node) => node.type === 'text');
  const area: { -readonly [Name in keyof Rect]: number } = {
    x: Math.min(...lines.map(({ x }) => x)),
    y: lines[0].y,
    width: block.width,
    height,
  };
  for (let child = label; child.inFlow && child.parent; child = child.parent) {
    const { parent } = child;
    const { clip, scrollAxis, background, draw } = parent.props.appearance;
    area.x += child.rect.x;
    area.y += child.rect.y;
    const overX = scrollAxis !== 'x' && (area.x < 0 || area.x + area.width > parent.rect.width);
    const overY = scrollAxis !== 'y' && (area.y < 0 || area.y + area.height > parent.rect.height);
    if ((overX || overY) && parent.root === parent) return 'runs off the screen';
    if ((overX || overY) && (clip || scrollAxis)) return 'is clipped by a box around it';
    if ((overX || overY) && (background || draw) && child.props.style.position !== 'absolute')
      return 'runs out of the box around it';
    const ink = { ...translate(area, 0, blank), height: area.height - 2 * blank };
    const neighbour = placedByHand ? undefined : neighbourUnder(ink, child);
    if (neighbour) return `runs into ${describeNode(neighbour)}`;
    placedByHand ||= child.props.style.position === 'absolute' && contains(child.rect, ink);
    // From here on it is the viewport that has to be in sight.
    if (scrollAxis === 'x') [area.x, area.width] = [0, parent.rect.width];
    if (scrollAxis === 'y') [area.y, area.height] = [0, parent.rect.height];
  }
  return undefined;
}

export function assertNoCutText(view: RootView): void {
  const cuts = shownNodes(view).flatMap((node) => {
    const cut = node.kind === 'text' && cutOf(node);
    return cut ? [`${JSON.stringify(node.text)} ${cut}`] : [];
  });
  if (cuts.length > 0) throw new BlitkitError(`text is cut off:\n  ${cuts.join('\n  ')}`);
}

export function assertNoMissingGlyphs(scene: Scene, named: Readonly<Record<string, Font>> = {}): void {
  const missing = new Set<string>();
  const visit = (node: SceneNode): void => {
    if (node.hidden) return;
    if (node.type === 'group') node.children.forEach(visit);
    if (node.type !== 'text') return;
    const font =
      typeof node.font !== 'string'
        ? node.font
        : (named[node.font] ?? (isBuiltInFontName(node.font) && builtInFont(node.font)));
    for (const character of node.text) {
      const codePoint = character.codePointAt(0) ?? 0;
      const code = codePoint.toString(16).toUpperCase().padStart(4, '0');
      if (!font.has(codePoint) && !isInvisible(codePoint))
        missing.add(`${font.name} has no "${character}" (U+${code}), in ${JSON.stringify(node.text)}`);
    }
  };
  [...scene.main.children, ...(scene.pip?.children ?? [])].forEach(visit);
  if (missing.size > 0) throw new BlitkitError(`glyphs are missing:\n  ${[...missing].join('\n  ')}`);
}
