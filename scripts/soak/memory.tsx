/** @jsxRuntime automatic */
import assert from 'node:assert/strict';
import { liveLayoutNodes, render } from 'blitkit/testing';
import { Button, createStore, ErrorBoundary, Frame, Label, Slider, Toast, useStore } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import type { Soak } from './soak.ts';

const MOST_GROWTH_MB = 2;

function heapMegabytes(): number {
  assert(globalThis.gc, 'run this with --expose-gc, as npm run soak does');
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

/** Runs the steps, and checks that the heap has levelled off by the first quarter of them. */
async function levelsOff(count: number, step: (index: number) => Promise<unknown>): Promise<string> {
  let [warm, entries] = [0, 0];
  for (let index = 0; index < count; index++) {
    if (index === count >> 2) [warm, entries] = [heapMegabytes(), performance.getEntries().length];
    await step(index);
  }
  const end = heapMegabytes();
  const figures = `heap ${warm.toFixed(1)} MB after a quarter, ${end.toFixed(1)} MB at the end`;
  assert(end - warm < MOST_GROWTH_MB, figures);
  assert.equal(performance.getEntries().length, entries, 'performance entries pile up');
  return `${figures}; ${entries} performance entries at both`;
}

function Bomb({ armed }: { armed: boolean }): ReactNode {
  if (armed) throw new Error('boom');
  return null;
}

export const mounting: Soak = {
  name: 'mounting',
  count: 10_000,
  async run(count, progress): Promise<string> {
    let thrown = 0;
    const screen = await render(null, { theme: 'retro', onError: () => thrown++ });
    const before = liveLayoutNodes();
    const heap = await levelsOff(count, async (round) => {
      const page = (
        <Frame title="Page" width={200}>
          <Button>Start</Button>
          <Slider value={round % 100} />
          <Toast>Saved</Toast>
          <Bomb armed={round % 7 < 2} />
        </Frame>
      );
      await screen.rerender(round % 2 ? <ErrorBoundary>{page}</ErrorBoundary> : page);
      await screen.rerender(null);
      progress(round);
    });
    assert.equal(liveLayoutNodes(), before, 'Yoga nodes have leaked');
    assert.equal(screen.clock.pendingTimers, 0, 'timers have leaked');
    await screen.close();
    return `${count} pages, of which ${thrown} threw; ${before} Yoga node before and after; ${heap}`;
  },
};

export const values: Soak = {
  name: 'values',
  count: 200_000,
  async run(count, progress): Promise<string> {
    const store = createStore({ value: 0 });
    const Value = (): ReactNode => <Label>{useStore(store).value.toFixed(2)} bar</Label>;
    const screen = await render(<Value />);
    const heap = await levelsOff(count, (index) => {
      progress(index);
      return screen.act(() => store.set({ value: (index + 1) / 100 }));
    });
    assert.deepEqual(screen.texts(), [`${(count / 100).toFixed(2)} bar`]);
    await screen.close();
    return `${count} different values with NODE_ENV ${process.env.NODE_ENV ?? 'unset'}; ${heap}`;
  },
};
