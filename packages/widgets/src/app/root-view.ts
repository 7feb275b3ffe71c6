import { BlitkitError } from '@blitkit/core';
import type { Color, Display, Scene } from '@blitkit/scene';
import type { ReactNode } from 'react';
import { InputRouter } from '../input/input-router.ts';
import type { InputSettings } from '../input/settings.ts';
import { Compositor } from '../renderer/compositor.ts';
import { describeNode, type HostNode } from '../renderer/host-node.ts';
import { HostTree } from '../renderer/host-tree.ts';
import { layOutLayers } from '../renderer/layer-layout.ts';
import { layOut } from '../renderer/layout.ts';
import { contentLength } from '../renderer/read-layout.ts';
import { createReactRoot, flushReact, reactIsBusy } from '../renderer/reconciler.ts';
import { viewportOf } from '../renderer/scrollbar.ts';
import { createGuard, type Guard, type Track } from '../runtime/guard.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { FontLibrary } from '../text/font-library.ts';
import { componentFault } from './faults.ts';

export interface RootViewOptions {
  readonly display: Display;
  readonly fonts: FontLibrary;
  readonly settings: Required<InputSettings>;
  /** Takes each new scene. Throws if it is invalid. */
  show(scene: Scene): void;
  report(error: Error): void;
  readonly track?: Track;
  /** `fault` has changed. */
  onFault(): void;
}

// A component may render again when it learns its size, which calls for another pass of layout.
const MOST_PASSES = 25;

/** One React tree on one display: after each commit it lays out, updates focus and presses, and hands over a scene. */
export class RootView implements Runtime {
  readonly tree: HostTree;
  readonly input: InputRouter;
  readonly display: Display;
  readonly fonts: FontLibrary;
  readonly guard: Guard;
  readonly #options: RootViewOptions;
  readonly #compositor: Compositor;
  readonly #renderRoot: (element: ReactNode) => void;
  #background: Color = '#000000';
  #shown: Scene | undefined;
  #crash: Error | undefined;
  #rejection: Error | undefined;
  #stale = false;
  #flushing = false;
  #closed = false;

  constructor(options: RootViewOptions) {
    const { display, settings, report } = options;
    this.#options = options;
    this.display = display;
    this.fonts = options.fonts;
    this.guard = createGuard(report, options.track);
    this.tree = new HostTree(this.invalidate);
    const { clock } = display;
    this.input = new InputRouter(
      { tree: this.tree, clock, settings, guard: this.guard, report, flush: () => this.flush() },
      display,
    );
    this.#compositor = new Compositor(display, this.invalidate);
    this.#renderRoot = createReactRoot(
      this.tree,
      (error, { componentStack }) => this.#crashWith(componentFault(error, componentStack)),
      (error, { componentStack }) => report(componentFault(error, componentStack)),
    );
  }

  /** The error that keeps the screen from being updated, if there is one. */
  get fault(): Error | undefined {
    return this.#crash ?? this.#rejection;
  }

  /** What a component threw outside any boundary. The tree is gone until the next `render`. */
  get crash(): Error | undefined {
    return this.#crash;
  }

  /** Whether a commit is waiting for its scene. */
  get stale(): boolean {
    return this.#stale;
  }

  /** Asks for a new scene soon. */
  readonly invalidate = (): void => {
    if (this.#stale) return;
    this.#stale = true;
    queueMicrotask(this.#flushIfStale);
  };

  readonly #flushIfStale = (): void => {
    if (this.#stale) this.flush();
  };

  render(element: ReactNode, background: Color, rtl: boolean): void {
    const hadCrashed = this.#crash !== undefined;
    this.#crash = undefined;
    this.#background = background;
    this.tree.setDirection(rtl);
    this.#renderRoot(element);
    this.invalidate();
    this.flush();
    if (hadCrashed) this.#options.onFault();
  }

  /** Renders, lays out and shows whatever is waiting. Inside a render it leaves that to the microtask. */
  flush(): void {
    if (this.#flushing || this.#closed || reactIsBusy()) return;
    this.#flushing = true;
    try {
      flushReact();
      if (this.#stale) this.#update();
    } catch (error) {
      this.#stale = false;
      this.#reject(error instanceof Error ? error : new BlitkitError(String(error)));
    } finally {
      this.#flushing = false;
    }
  }

  /** Releases every press, unmounts the components and frees their layout. The picture stays. */
  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.input.stop();
    this.#compositor.stop();
    flushReact();
    this.#renderRoot(null);
    flushReact();
    this.tree.dispose();
  }

  #update(): void {
    for (let pass = 1; this.#stale; pass++) {
      this.#stale = false;
      const toTell = this.#layOut();
      if (pass > MOST_PASSES) {
        const culprit = toTell.size > 0 ? [...toTell].map(describeNode).join(', ') : 'a component';
        this.#options.report(
          new BlitkitError(`the layout does not settle: ${culprit} keeps changing size in answer to its own size`),
        );
        break;
      }
      for (const node of toTell) this.#tellSize(node);
      flushReact();
      // Focus and presses are judged only on a layout that has settled.
      if (this.#stale) continue;
      this.input.review();
      flushReact();
    }
    if (this.#crash || this.#closed) return;
    const scene = this.#compositor.compose(this.tree, this.#background);
    if (scene !== this.#shown) this.#options.show(scene);
    this.#shown = scene;
    this.input.composed(scene);
    if (!this.#rejection) return;
    this.#rejection = undefined;
    this.#options.onFault();
  }

  #layOut(): Set<HostNode> {
    const { root, measured } = this.tree;
    const toTell = new Set(measured);
    if (measured.size > 0) measured.clear();
    const note = (node: HostNode): void => {
      if (node.props.onLayout || node.props.scroll) toTell.add(node);
    };
    this.tree.remeasureTexts();
    layOut(root, this.display, note);
    layOutLayers(this.tree, this.display, note);
    return toTell;
  }

  #tellSize(node: HostNode): void {
    if (!node.shown) return;
    const { scroll, onLayout } = node.props;
    const { width, height } = node.rect;
    if (scroll) {
      const viewport = viewportOf(node);
      scroll.measure({ width: viewport.width, height: viewport.height }, contentLength(node, scroll.axis));
    }
    if (!onLayout || (node.reportedSize?.width === width && node.reportedSize.height === height)) return;
    node.reportedSize = { width, height };
    this.guard(
      () => `onLayout of ${describeNode(node)}`,
      () => onLayout({ width, height }),
    );
  }

  #crashWith(error: Error): void {
    this.#crash ??= error;
    this.#compositor.stop();
    this.#options.report(error);
    this.#options.onFault();
  }

  #reject(error: Error): void {
    const isNews = error.message !== this.#rejection?.message;
    this.#rejection = error;
    if (isNews) this.#options.report(error);
    this.#options.onFault();
  }
}
