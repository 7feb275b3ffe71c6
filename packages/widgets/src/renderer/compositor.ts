import { isEmpty, overlaps } from '@blitkit/core';
import type { Color, Display, GroupNode, PipLayer, Scene, SceneNode } from '@blitkit/scene';
import type { HostNode } from './host-node.ts';
import type { HostTree } from './host-tree.ts';
import { panelOf, shownLayers } from './layers.ts';
import { paint } from './paint.ts';
import { isEndless, type Overlay, PipChoice } from './pip-choice.ts';

// Shows the main layer through an overlay's round corners.
const KEY_COLOR: Color = '#ff00ff';
const PIP_FIELDS = [
  'x',
  'y',
  'width',
  'height',
  'background',
  'keyColor',
  'opacity',
  'effect',
  'effectPeriod',
] as const;

/** Makes a scene of the tree: one overlay goes on the chip's PIP layer, and the others are painted into the main layer. */
export class Compositor {
  readonly #display: Display;
  readonly #onBlink: () => void;
  /** Panels that have been seen in the main layer, and so must not fade in when they get the PIP layer. */
  readonly #seen = new WeakSet<HostNode>();
  readonly #pipChoice: PipChoice;
  #cancelBlink: (() => void) | undefined;
  #last: Scene | undefined;

  constructor(display: Display, onBlink: () => void) {
    this.#display = display;
    this.#onBlink = onBlink;
    this.#pipChoice = new PipChoice((size) => display.pipFits(size));
  }

  /** Gives the very same scene as before if nothing has changed. */
  compose(tree: HostTree, background: Color): Scene {
    const overlays = overlaysOf(tree);
    const chosen = this.#pipChoice.choose(overlays);
    const children: SceneNode[] = [paint(tree.root)];
    this.stop();
    if (overlays.length > (chosen ? 1 : 0))
      for (const { panel } of this.#visibleNow(overlays.filter((overlay) => overlay !== chosen)))
        children.push(paint(panel));

    const last = this.#last;
    const sameMain = last?.main.background === background && sameNodes(last.main.children, children);
    const main = sameMain ? last.main : { background, children };
    const pip = chosen && this.#pipLayer(chosen, last?.pip);
    if (last?.main === main && last.pip === pip) return last;
    this.#last = pip ? { main, pip } : { main };
    return this.#last;
  }

  stop(): void {
    this.#cancelBlink?.();
    this.#cancelBlink = undefined;
  }

  /** Plays effects in software: a fade is over at once, and the endless ones blink on the display's clock. */
  #visibleNow(overlays: readonly Overlay[]): Overlay[] {
    const now = this.#display.clock.now();
    let nextChange = Infinity;
    const lit = overlays.filter(({ layer: { effect, period, opacity }, panel }) => {
      this.#seen.add(panel);
      if (!isEndless(effect)) return effect !== 'fadeOut' && opacity > 0;
      const half = Math.max(Math.round(period / 2), 50);
      nextChange = Math.min(nextChange, half - (now % half));
      return Math.floor(now / half) % 2 === 0;
    });
    if (nextChange < Infinity) this.#cancelBlink = this.#display.clock.after(nextChange, this.#onBlink);
    return lit;
  }

  #pipLayer({ panel, layer: { period, opacity, effect: asked } }: Overlay, last: PipLayer | undefined): PipLayer {
    const effect = asked === 'fadeIn' && this.#seen.has(panel) ? 'normal' : asked;
    const { radius, background = KEY_COLOR } = panel.props.appearance;
    const { x, y, width, height } = panel.rect;
    // An overlay that opens again is a new node, and is known by its name and size.
    const group: GroupNode = { ...paint(panel), key: `${panel.props.name} ${width}x${height}`, x: 0, y: 0 };
    const held = last?.width === width && last.height === height ? last.children[0] : undefined;
    const unchanged = held?.type === 'group' && held.key === group.key && sameNodes(held.children, group.children);
    const children = last && unchanged ? last.children : [group];
    const pip: PipLayer = {
      x,
      y,
      width,
      height,
      background: radius ? KEY_COLOR : background,
      opacity,
      effect,
      children,
    };
    if (radius) pip.keyColor = KEY_COLOR;
    if (effect !== 'normal') pip.effectPeriod = period;
    return last && unchanged && PIP_FIELDS.every((name) => last[name] === pip[name]) ? last : pip;
  }
}

function overlaysOf(tree: HostTree): Overlay[] {
  const overlays: Overlay[] = [];
  for (const root of shownLayers(tree)) {
    const panel = panelOf(root);
    const { layer } = root.props;
    if (panel && layer && !isEmpty(panel.rect) && overlaps(panel.rect, root.rect)) overlays.push({ layer, panel });
  }
  return overlays;
}

function sameNodes(a: readonly SceneNode[], b: readonly SceneNode[]): boolean {
  return a.length === b.length && a.every((node, index) => node === b[index]);
}
