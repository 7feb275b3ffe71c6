import { intersect, isEmpty, type Rect } from '@blitkit/core';
import type { Color, Display, GroupNode, PipEffect, PipLayer, Scene } from '@blitkit/scene';
import type { HostNode, LayerProps } from './host-node.ts';
import type { HostTree } from './host-tree.ts';
import { panelOf, shownLayers } from './layers.ts';
import { paint } from './paint.ts';

interface Overlay extends LayerProps {
  readonly panel: HostNode;
  readonly rect: Rect;
}

// Shows the main layer through an overlay's round corners.
const KEY_COLOR: Color = '#ff00ff';
const ENDLESS_EFFECTS: readonly PipEffect[] = ['blink', 'blinkInverted', 'pulse'];

/** Makes a scene of the tree: one overlay goes on the chip's PIP layer, and the others are painted into the main layer. */
export class Compositor {
  readonly #display: Display;
  readonly #onBlink: () => void;
  /** Panels that have been seen in the main layer, and so must not fade in when they get the PIP layer. */
  readonly #seen = new WeakSet<HostNode>();
  #onPip: HostNode | undefined;
  #cancelBlink: (() => void) | undefined;
  #last: Scene | undefined;

  constructor(display: Display, onBlink: () => void) {
    this.#display = display;
    this.#onBlink = onBlink;
  }

  /** Gives the very same scene as before if nothing has changed. */
  compose(tree: HostTree, background: Color): Scene {
    const overlays = shownLayers(tree).flatMap((layer): Overlay[] => {
      const panel = panelOf(layer);
      const onScreen = panel && !isEmpty(intersect(panel.rect, layer.rect));
      return onScreen && layer.props.layer ? [{ ...layer.props.layer, panel, rect: panel.rect }] : [];
    });
    const chosen = this.#chooseForPip(overlays);
    this.#onPip = chosen?.panel;
    const inSoftware = overlays.filter((overlay) => overlay !== chosen);
    for (const { panel } of inSoftware) this.#seen.add(panel);
    const children = [paint(tree.root), ...this.#visibleNow(inSoftware).map(({ panel }) => paint(panel))];

    const last = this.#last;
    const main = last && sameLayer(last.main, { background, children }) ? last.main : { background, children };
    const pip = chosen && this.#pipLayer(chosen, last?.pip);
    this.#last = last?.main === main && last.pip === pip ? last : { main, ...(pip && { pip }) };
    return this.#last;
  }

  stop(): void {
    this.#cancelBlink?.();
  }

  // The PIP layer covers the main layer, so it can only hold an overlay that no higher one overlaps.
  #chooseForPip(overlays: readonly Overlay[]): Overlay | undefined {
    const uncovered = overlays.filter(
      ({ rect }, index) => !overlays.slice(index + 1).some((above) => !isEmpty(intersect(rect, above.rect))),
    );
    const fitting = uncovered.filter(({ rect }) => this.#display.pipFits(rect));
    return (
      fitting.findLast(({ effect, opacity }) => ENDLESS_EFFECTS.includes(effect) || opacity < 1) ??
      fitting.find(({ panel }) => panel === this.#onPip) ??
      fitting.at(-1) ??
      // The display can blend a layer that does not fit, though only at rest.
      uncovered.findLast(({ effect, opacity }) => opacity < 1 && !ENDLESS_EFFECTS.includes(effect))
    );
  }

  /** Plays effects in software: a fade is over at once, and the endless ones blink on the display's clock. */
  #visibleNow(overlays: readonly Overlay[]): Overlay[] {
    this.stop();
    const now = this.#display.clock.now();
    let nextChange = Infinity;
    const lit = overlays.filter(({ effect, period, opacity }) => {
      if (!ENDLESS_EFFECTS.includes(effect)) return effect !== 'fadeOut' && opacity > 0;
      const half = Math.max(Math.round(period / 2), 50);
      nextChange = Math.min(nextChange, half - (now % half));
      return Math.floor(now / half) % 2 === 0;
    });
    this.#cancelBlink = nextChange < Infinity ? this.#display.clock.after(nextChange, this.#onBlink) : undefined;
    return lit;
  }

  #pipLayer({ panel, rect, period, opacity, effect: asked }: Overlay, last: PipLayer | undefined): PipLayer {
    const effect = asked === 'fadeIn' && this.#seen.has(panel) ? 'normal' : asked;
    const { radius, background = KEY_COLOR } = panel.props.appearance;
    const group: GroupNode = { ...paint(panel), x: 0, y: 0 };
    const held = last?.children[0];
    const unchanged =
      held?.type === 'group' &&
      held.key === group.key &&
      sameLayer({ children: held.children }, { children: group.children });
    const pip: PipLayer = {
      ...rect,
      ...(radius ? { background: KEY_COLOR, keyColor: KEY_COLOR } : { background }),
      opacity,
      effect,
      ...(effect !== 'normal' && { effectPeriod: period }),
      children: last && unchanged && last.width === rect.width && last.height === rect.height ? last.children : [group],
    };
    return last && sameLayer(last, pip) ? last : pip;
  }
}

function sameLayer<Layer extends Pick<PipLayer, 'children'>>(a: Layer, b: Layer): boolean {
  const names = Object.keys({ ...a, ...b }) as (keyof Layer)[];
  return (
    names.every((name) => name === 'children' || a[name] === b[name]) &&
    a.children.length === b.children.length &&
    a.children.every((child, index) => child === b.children[index])
  );
}
