import { overlaps, type Rect, sameRect } from '@blitkit/core';
import type { PipEffect } from '@blitkit/scene';
import type { HostNode, LayerProps } from './host-node.ts';

/** An overlay that is on the screen. */
export interface Overlay {
  readonly layer: LayerProps;
  readonly panel: HostNode;
}

export function isEndless(effect: PipEffect): boolean {
  return effect === 'blink' || effect === 'blinkInverted' || effect === 'pulse';
}

const areaOf = ({ panel: { rect } }: Overlay): number => rect.width * rect.height;

/** Decides which overlay has the chip's one PIP layer: one that looks right only there, or else the one that it saves most for. */
export class PipChoice {
  readonly #fits: (size: Rect) => boolean;
  #holder: HostNode | undefined;
  /** Where each panel stood when a dialog took the layer from it. */
  readonly #displaced = new WeakMap<HostNode, Rect>();

  constructor(fits: (size: Rect) => boolean) {
    this.#fits = fits;
  }

  /** `overlays` are lowest first. */
  choose(overlays: readonly Overlay[]): Overlay | undefined {
    const chosen = overlays.length > 0 ? this.#best(overlays) : undefined;
    this.#holder = chosen?.panel;
    return chosen;
  }

  #best(overlays: readonly Overlay[]): Overlay | undefined {
    // The PIP layer covers the main layer, so it can only hold an overlay that no higher one overlaps.
    const uncovered = overlays.filter(
      ({ panel }, index) => !overlays.some((other, place) => place > index && overlaps(panel.rect, other.panel.rect)),
    );
    const fitting = uncovered.filter(({ panel }) => this.#fits(panel.rect));
    return (
      fitting.findLast(({ layer }) => isEndless(layer.effect) || layer.opacity < 1) ??
      this.#cheapest(fitting) ??
      // The display can blend a layer that does not fit, though only at rest.
      uncovered.findLast(({ layer }) => layer.opacity < 1 && !isEndless(layer.effect))
    );
  }

  #cheapest(fitting: readonly Overlay[]): Overlay | undefined {
    const holder = fitting.find(({ panel }) => panel === this.#holder);
    const dialog = fitting.findLast(({ layer }) => layer.modal);
    if (!holder) return dialog ?? fitting.findLast((overlay) => !this.#staysInMain(overlay));
    if (!dialog || holder.layer.modal || areaOf(dialog) <= areaOf(holder)) return holder;
    this.#displaced.set(holder.panel, holder.panel.rect);
    return dialog;
  }

  // Taking the layer back would save nothing, and lose the dialog's pixels, which may well be needed again.
  #staysInMain({ layer, panel }: Overlay): boolean {
    const place = this.#displaced.get(panel);
    return place !== undefined && sameRect(place, panel.rect) && layer.effect !== 'fadeOut';
  }
}
