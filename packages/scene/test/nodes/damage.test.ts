import { Planner } from 'blitkit/scene';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { box, inter, panelOf, scene, text } from '../planning/rig.ts';

const effort = Number(process.env.BLITKIT_FUZZ ?? 1);
const int = (min, max) => fc.noBias(fc.integer({ min, max }));
const either = (changed, kept) => fc.tuple(changed, fc.boolean()).map(([value, changes]) => (changes ? value : kept));
const options = { panel: panelOf(48, 48), format: 'rgb888' };

function pixelsAfter(...nodes) {
  const planner = new Planner(options);
  for (const node of nodes) planner.plan(scene([node]));
  return Buffer.from(planner.expectedBytes(0, 48 * 48 * 3));
}

const bars = fc
  .record({
    x: int(0, 20),
    y: int(0, 20),
    width: int(0, 28),
    height: int(0, 28),
    radius: int(0, 6),
    strokeWidth: int(0, 4),
  })
  .chain((first) => {
    const bar = (more) => box(0, 0, 0, 0, '#ff0000', { stroke: '#ffffff', ...first, ...more });
    const level = fc.record({ x: either(int(0, 20), first.x), width: either(int(0, 28), first.width) });
    const upright = fc.record({ y: either(int(0, 20), first.y), height: either(int(0, 28), first.height) });
    return fc.oneof(level, upright).map((change) => [bar(), bar(change)]);
  });

const angle = fc.oneof(int(-400, 400), fc.constantFrom(0, 1, 90, 180, 359, 360));
const arcs = fc
  .record({
    radius: int(1, 22),
    thickness: int(1, 24),
    startAngle: angle,
    endAngle: angle,
    rounded: fc.boolean(),
    antialias: fc.boolean(),
  })
  .chain((first) => {
    const arc = (more) => ({ type: 'arc', cx: 24, cy: 23.5, color: '#ffffff', ...first, ...more });
    const near = int(-20, 20).map((turn) => first.endAngle + turn);
    const change = fc.record({ startAngle: either(angle, first.startAngle), endAngle: fc.oneof(angle, near) });
    return change.map((angles) => [arc(), arc(angles)]);
  });

const words = fc.string({ unit: fc.constantFrom(...'AV1j. '), maxLength: 5 });
const texts = fc
  .record({
    font: fc.constantFrom('Ascii7x11p', 'Ascii6x10', inter(13)),
    background: fc.constantFrom(undefined, '#0000ff'),
  })
  .chain((look) => fc.tuple(words, words).map((pair) => pair.map((word) => text(2, 2, word, look))));

test.each([
  ['a resized bar', bars],
  ['an arc with new angles', arcs],
  ['new words', texts],
])('the damage of %s holds every pixel that differs', (_, pairs) => {
  const property = fc.property(pairs, ([before, after]) => pixelsAfter(before, after).equals(pixelsAfter(after)));
  fc.assert(property, { numRuns: 300 * effort, seed: effort });
});

test('one changed glyph damages no more than its own place', () => {
  const planner = new Planner();
  planner.plan(scene([text(0, 0, 'Pressure 4.1 bar')]));
  const { damage } = planner.plan(scene([text(0, 0, 'Pressure 4.2 bar')]));
  expect(damage).toHaveLength(1);
  expect(damage[0].width).toBeLessThanOrEqual(9);
});
