import type { Drawing, DrawingView, PartLook } from '@blitkit/scene';
import { type Context, createContext } from 'react';

/** What an `Svg` gives to the parts inside it. */
export interface SvgScope {
  readonly drawing: Drawing;
  /** Nothing until it has been laid out. */
  readonly view: DrawingView | undefined;
  /** Only the looks that hide or show something, so that other changes render no part again. */
  readonly visibility: ReadonlyMap<string, PartLook>;
  /** Adds a look, until the function that it returns is called. */
  addLook(id: string, look: PartLook): () => void;
}

export const SvgContext: Context<SvgScope | undefined> = createContext<SvgScope | undefined>(undefined);
