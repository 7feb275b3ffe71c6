/** @jsxRuntime automatic */
import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { type Point, seededRandom } from '@blitkit/core';
import { Emulator, ManualClock, type Step } from 'blitkit/driver';
import type { SceneNode } from 'blitkit/scene';
import { render } from 'blitkit/testing';
import { pacer } from '../../packages/widgets/src/renderer/pacing.ts';
import { PADS, type PanelHandlers, type PanelState, padColor, SlowPanel } from './slow-input-panel.tsx';
import type { Soak } from './soak.ts';

const GUARD_TIME = 300;
const DIALOG_TIMEOUT = 2000;
const SLOWEST_BATCH = 900;

/** A chip whose batches each take a while to arrive. */
class SlowChip extends Emulator {
  delay: () => Promise<void> = async () => {};

  override async run(steps: readonly Step[]): Promise<Uint8Array[]> {
    await this.delay();
    return super.run(steps);
  }
}

function textsOf(nodes: readonly SceneNode[]): string[] {
  return nodes.flatMap((node) =>
    node.hidden ? [] : node.type === 'group' ? textsOf(node.children) : node.type === 'text' ? [node.text] : [],
  );
}

/** Renders are paced in real time, which would make each run different. */
function catchUp(): Promise<void> {
  pacer.release();
  return setImmediate();
}

export const slowInput: Soak = {
  name: 'slow-input',
  count: 5000,
  async run(count, progress): Promise<string> {
    const random = seededRandom(12);
    const below = (limit: number): number => Math.floor(random() * limit);
    const clock = new ManualClock();
    const after = (milliseconds: number): Promise<void> => new Promise((resolve) => clock.after(milliseconds, resolve));
    const wait = async (milliseconds: number): Promise<void> => {
      await catchUp();
      await clock.advance(milliseconds, catchUp);
    };

    let state: PanelState = {
      pads: [0, 1, 2],
      disabled: -1,
      pump: false,
      settings: true,
      dialog: false,
      banner: false,
      toast: false,
    };
    const faults: string[] = [];
    const errors: string[] = [];
    const drawnFailures = new Set<string>();
    const held = new Set<number>();
    const latestWrite = new Map<string, number>();
    const tally = { acts: 0, refused: 0, writes: 0, failures: 0, orphaned: 0, keypads: 0 };
    let acts: string[] = [];
    // A pending switch shows what was asked for, so the colour of its row tells what was seen only if the pump stays as it is.
    let pumpPendingUntil = 0;
    let focused: number | undefined;
    let confirmation: { since: number } | undefined;
    const change = (changes: Partial<PanelState>): void => {
      state = { ...state, ...changes };
      if (!state.dialog) confirmation = undefined;
      screen.app.render(<SlowPanel state={state} on={on} />);
    };
    const on: PanelHandlers = {
      acted: (color) => acts.push(color),
      held(id, down) {
        if (held.has(id) === down) faults.push('onPressIn and onPressOut did not alternate');
        held[down ? 'add' : 'delete'](id);
      },
      focused(id) {
        focused = id;
      },
      // As an alarm does when it is acknowledged, it gives its place to the next.
      padPressed: (id) =>
        change(id === 0 ? { dialog: true } : { pads: state.pads.map((pad) => (pad === id ? unusedPad() : pad)) }),
      async write(name) {
        const number = ++tally.writes;
        latestWrite.set(name, number);
        const lasting = below(3000);
        if (name === 'Pump') pumpPendingUntil = Math.max(pumpPendingUntil, clock.now() + lasting + 2 * SLOWEST_BATCH);
        await after(lasting);
        if (below(2) === 0) return;
        const reason = `refused #${number}.`;
        void after(3 * SLOWEST_BATCH).then(() => {
          if (latestWrite.get(name) !== number) return;
          tally.failures++;
          const told = drawnFailures.has(`#${number}.`) || errors.some((text) => text.includes(reason));
          if (!told) faults.push(`the failure of a write of ${name} was lost`);
        });
        throw new Error(reason);
      },
      async confirm() {
        const own = { since: clock.now() };
        confirmation = own;
        await on.write('Dialog').finally(() => {
          if (confirmation === own) confirmation = undefined;
        });
      },
      cancel() {
        if (confirmation && clock.now() - confirmation.since < DIALOG_TIMEOUT)
          faults.push('Cancel worked during a write');
        change({ dialog: false });
      },
    };
    const unusedPad = (): number => [1, 2, 3, 4, 5].filter((id) => !state.pads.includes(id))[0];

    const chip = new SlowChip({ strict: true, clock });
    const screen = await render(<SlowPanel state={state} on={on} />, {
      device: chip,
      clock,
      theme: 'retro',
      input: { hitSlop: 0, guardTime: GUARD_TIME },
      onError: (error) => errors.push(error.message),
    });
    chip.delay = () => after(below(4) === 0 ? below(SLOWEST_BATCH) : below(40));
    const { app } = screen;
    app.display.on('frame', ({ scene: { main, pip } }) => {
      const texts = textsOf([...main.children, ...(pip && !pip.hidden ? pip.children : [])]);
      for (const failure of texts.join().match(/#\d+\./g) ?? []) drawnFailures.add(failure);
    });

    /** Gives the colour of what acted, if anything did. */
    const tap = async (point: Point, lasting: number): Promise<string | undefined> => {
      const [seen, atEdge] = [screen.colorAt(point), screen.colorAt({ x: 0, y: point.y })];
      acts = [];
      app.input({ type: 'pointer', phase: 'down', ...point });
      await wait(lasting);
      app.input({ type: 'pointer', phase: 'up', ...point });
      assert.equal(held.size, 0, 'a release was held up');
      const [acted] = acts;
      if (acted) assert.equal(acted, acted.endsWith('ff') ? seen : atEdge, 'a touch acted on what was not shown');
      if (acted) tally.acts++;
      else if (Array.from({ length: PADS }, (_, id) => padColor(id)).includes(seen)) tally.refused++;
      return acted;
    };
    const push = (key: string): string | undefined => {
      acts = [];
      for (const phase of ['down', 'up'] as const) app.input({ type: 'key', phase, key });
      return acts[0];
    };
    const anywhere = (): Point => ({ x: below(480), y: below(272) });
    const steps: (() => unknown)[] = [
      () => tap(anywhere(), below(120)),
      () => tap(anywhere(), below(120)),
      async () => {
        const point = anywhere();
        const first = await tap(point, 30);
        await wait(below(GUARD_TIME - 60));
        const second = await tap(point, 30);
        assert(!first || !second || first === second, 'a double tap acted on two things');
      },
      () => app.input({ type: 'turn', steps: below(5) - 2 }),
      () => {
        const { pixels } = screen.picture();
        const acted = push('Enter');
        assert(
          !acted?.endsWith('ff') || pixels.includes(Number.parseInt(acted.slice(1), 16)),
          'a push acted on what was not shown',
        );
      },
      () => ['7', 'Enter'].map(push),
      () => push('Escape'),
      async () => {
        if (focused === undefined) return;
        change({ disabled: focused });
        await wait(1500);
        const writes = tally.writes;
        assert(!push('Enter') && writes === tally.writes, 'a push worked a control that had inherited the focus');
        tally.orphaned++;
      },
      () => change({ pads: [0, 1, 2, 3, 4].filter(() => below(2)).slice(0, 4), disabled: below(12) }),
      () =>
        change({
          pump: clock.now() < pumpPendingUntil ? state.pump : !state.pump,
          settings: below(4) > 0,
          dialog: state.dialog && below(4) > 0,
        }),
      () => {
        const keypad = screen.queryByRole('dialog', { name: 'Level' });
        const places = (): unknown => keypad?.getAllByRole('button').map(({ rect }) => rect);
        const before = places();
        change({ banner: below(3) === 0, toast: below(3) === 0 });
        assert.deepEqual(places(), before, "a keypad's keys moved");
        if (keypad) tally.keypads++;
      },
      () => wait(below(700)),
    ];
    for (let index = 0; index < count; index++) {
      await steps[below(steps.length)]();
      await wait(below(60));
      assert.deepEqual([...faults, ...errors.filter((error) => !error.includes('refused #'))], [], `at step ${index}`);
      errors.splice(0, errors.length - 100);
      progress(index);
    }
    chip.delay = async () => {};
    await wait(5000);
    await screen.close();
    const { acts: touches, refused, failures, orphaned, keypads } = tally;
    return `${count} random steps on a bus that takes up to 0.9 s: ${touches} touches acted, each on the pixels under it, and ${refused} were held back; ${failures} failed writes, each drawn or reported; ${orphaned} pushes after the focused control went worked nothing; keys stayed put ${keypads} times`;
  },
};
