import fc from 'fast-check';
import { produce } from 'immer';
import { test } from 'vitest';
import { box, openRig, panelOf, scene } from './rig.ts';

const COUNT = 100;
const COLORS = ['#f04838', '#30d080', '#20a0f0'];
const cell = (n, more) => box((n % 12) * 8, Math.floor(n / 12) * 7, 7, 6, COLORS[0], { key: n, ...more });

const EDITS = {
  recolour: (list, at, n) => Object.assign(list[at], { fill: COLORS[n % 3] }),
  hide: (list, at) => Object.assign(list[at], { hidden: !list[at].hidden }),
  move: (list, at, n) => Object.assign(list[at], { x: n % 90, y: n % 59 }),
  raise: (list, at) => list.push(...list.splice(at, 1)),
  remove: (list, at) => list.splice(at, 1),
};

// Siblings are measured and compared in chunks. One may lie under a single node, or be wholly hidden.
test.each([
  ['small nodes', (n) => cell(n)],
  [
    'nodes on a backdrop',
    (n) => cell(n, n % 32 ? {} : { x: n >> 1, y: n >> 2, width: 96, height: 64, fill: '#283848' }),
  ],
  ['hidden nodes', (n) => cell(n, { hidden: true })],
])('a long list of %s stays right through random edits', (_name, node) => {
  const edit = fc.noBias(fc.tuple(fc.constantFrom(...Object.values(EDITS)), fc.nat(COUNT), fc.nat(1000)));
  const frames = fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { minLength: 12, maxLength: 12 });
  const property = fc.asyncProperty(frames, async (all) => {
    const { show } = await openRig({ panel: panelOf(96, 64) });
    let current = scene(Array.from({ length: COUNT }, (_, n) => node(n)));
    for (const edits of [[], ...all]) {
      current = produce(current, ({ main: { children } }) => {
        for (const [apply, at, n] of edits) apply(children, at % children.length, n);
      });
      await show(current);
    }
  });
  return fc.assert(property, { numRuns: 8, seed: 41 });
});
