import { BlitkitError } from 'blitkit/driver';
import { Planner } from 'blitkit/scene';
import { expect, test } from 'vitest';
import { box, group, openRig, scene, text } from '../planning/rig.ts';

const good = box(0, 0, 10, 10, '#ffffff');
const holdsItself = group(0, 0, []);
holdsItself.children.push(holdsItself);

test.each([
  [
    scene([good, group(0, 0, [box(Number.NaN, 0, 1, 1, '#ffffff')])]),
    /^main\.children\[1\]\.children\[0\]\.x: .*whole number.* NaN$/,
  ],
  [scene([box(0.5, 0, 1, 1, '#ffffff')]), /\.x: .*whole number.* 0\.5$/],
  [scene([box(0, 0, -1, 1, '#ffffff')]), /\.width: .*from 0 .* -1$/],
  [scene([box(0, 0, 1, 1, 'reddish')]), /\.fill: expected a colour as "#rrggbb", but found "reddish"$/],
  [scene([text(0, 0, 'a', { font: 'Comic' })]), /\[0\]\.font: unknown font "Comic"; the fonts are .*Latin6x10/],
  [scene([text(0, 0, 'a', { font: 'constructor' })]), /unknown font "constructor"/],
  [scene([text(0, 0, 17)]), /\.text: expected a string.* 17$/],
  [scene([text(0, 0, 'a', { colour: '#ffffff' })]), /\.colour: unknown field; the fields here are .*color/],
  [scene([{ type: 'image', x: 0, y: 0, image: 'logo' }]), /\.image: unknown image "logo"/],
  [scene([{ type: 'image', x: 0, y: 0, image: { width: 2, height: 2, rgba: new Uint8Array(4) } }]), /4 bytes a pixel/],
  [
    scene([{ type: 'polyline', points: [[0, 0], [1]], color: '#ffffff' }]),
    /\.points: expected a list of \[x, y\] pairs/,
  ],
  [scene([{ type: 'star' }]), /\.type: expected one of group, rect, .*"star"$/],
  [scene([null]), /^main\.children\[0\]: expected a node, but found null$/],
  [
    scene([{ ...good, key: 'a' }, good, { ...good, key: 'a' }]),
    /^main\.children\[2\]\.key: duplicate key "a", also on children\[0\]$/,
  ],
  [scene([group(0, 0, [], { clip: { width: 5 } })]), /\.clip\.height: .*found nothing$/],
  [scene([holdsItself]), /nested more than 200 deep/],
  [
    scene([], { x: 0, y: 0, width: 9, height: 9, background: '#000000', children: [], opacity: 2 }),
    /^pip\.opacity: .*0 to 1/,
  ],
  [{ main: { children: [] } }, /^main\.background: /],
  [{}, /^main: expected a layer/],
  [undefined, /expected an object/],
])('an invalid scene names the place and the cause: %#', (invalid, message) => {
  const planner = new Planner();
  expect(() => planner.plan(invalid)).toThrow(message);
  expect(() => planner.plan(invalid)).toThrow(BlitkitError);
});

test.each([
  [{ panel: '800x480' }, /800x480 screen in rgb565 needs 768000 bytes.*use rgb332 or indexed/],
  [{ panel: '640x480' }, /unknown panel "640x480"/],
  [{ format: 'rgb555' }, /unknown format "rgb555"/],
  [{ rotation: 45 }, /rotation must be .* 45/],
  [{ cacheBytes: Number.NaN }, /cacheBytes .* NaN/],
])('an invalid screen says why: %o', (options, message) => {
  expect(() => new Planner(options)).toThrow(message);
});

test('a rejected update leaves the display as it was, and usable', async () => {
  const { display, show } = await openRig();
  const first = scene([good, text(20, 20, 'one')]);
  await show(first);
  const rejected = display.update((draft) => {
    draft.main.children[0].fill = '#ff0000';
    draft.main.children[1].x = Number.NaN;
  });
  await expect(rejected).rejects.toThrow('main.children[1].x');
  expect(display.scene).toBe(first);
  expect((await show(first)).sent).toEqual([]);
  expect((await show(scene([good, text(20, 20, 'two')]))).bytes).toBeGreaterThan(0);
});

test('a scene is frozen once shown, because a change in place would go unseen', () => {
  const shown = scene([
    group(0, 0, [{ type: 'polyline', points: [[1, 1]], color: '#ffffff' }], { clip: { width: 5, height: 5 } }),
  ]);
  new Planner().plan(shown);
  const [outer] = shown.main.children;
  for (const part of [shown, shown.main, shown.main.children, outer, outer.clip, outer.children[0].points[0]])
    expect(Object.isFrozen(part)).toBe(true);
});

test('a subtree that keeps its identity is not looked into again', () => {
  let looks = 0;
  const watched = new Proxy(box(0, 0, 9, 9, '#ffffff'), {
    get(node, name) {
      looks++;
      return node[name];
    },
  });
  const planner = new Planner();
  const still = group(0, 0, [watched]);
  planner.plan(scene([still, text(50, 50, '1')]));
  looks = 0;
  expect(planner.plan(scene([still, text(50, 50, '2')])).damage).toHaveLength(1);
  expect(looks).toBe(0);
});
