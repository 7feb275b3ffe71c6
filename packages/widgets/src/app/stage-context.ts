import { BlitkitError } from '@blitkit/core';
import type { Display } from '@blitkit/scene';
import { type Context, createContext, use } from 'react';
import type { Stage } from './stage.ts';

export const StageContext: Context<Stage | undefined> = createContext<Stage | undefined>(undefined);

export function useStage(): Stage {
  const stage = use(StageContext);
  if (!stage)
    throw new BlitkitError(
      "blitkit's components need its renderer; start them with run, or with render from blitkit/testing",
    );
  return stage;
}

/** The display that the component is on: its `width` and `height`, `sleep()`, and so on. */
export function useDisplay(): Display {
  return useStage().display;
}
