import fc from 'fast-check';
import { produce } from 'immer';
import { inter, noise } from './rig.ts';

const COLORS = ['#101820', '#f0f4f8', '#20a0f0', '#f04838', '#30d080', '#283848', '#000000'];
const translucent = noise(9, 7, 5);
for (let i = 3; i < translucent.rgba.length; i += 4) translucent.rgba[i] = [0, 255, 128][i % 3];

export const ASSETS = {
  fonts: { smooth: inter(14), large: inter(20) },
  images: { photo: noise(11, 9), translucent },
};

const color = fc.constantFrom(...COLORS);
const words = fc.constantFrom('', '0', '1', '4', '17', '18', '23.5 C', '23.6 C', 'Pump 1', 'AVAWAY', '┌─┐');
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const int = (min, max) => fc.integer({ min, max });
const uniform = (min, max) => fc.noBias(int(min, max));

/** Sequences of scenes for a screen of about the given extent, each an edit of the one before. */
export function sceneSequences(extent, { steady = false, frames = 10 } = {}) {
  const place = uniform(-12, extent);
  const fine = uniform(-24, 2 * extent).map((n) => n / 2);
  const size = uniform(0, extent);
  const share = int(0, 4).map((n) => n / 4);
  const gradient = fc.record({
    type: fc.constantFrom('linear', 'radial'),
    // Few colours, so that an indexed layer keeps within its palette.
    stops: fc.tuple(color, color, maybe(share)).map(([first, second, opacity]) => [
      { offset: 0.4, color: first },
      { offset: 0.41, color: second, opacity },
    ]),
    spread: maybe(fc.constantFrom('repeat', 'reflect')),
    dither: maybe(fc.boolean()),
  });
  const anyPaint = fc.oneof(color, color, gradient);
  const turn = { rotation: maybe(fc.constantFrom(0, 90, 17, -130)), pivot: maybe(fc.tuple(int(-4, 12), int(-4, 12))) };
  const opacity = fc.oneof({ weight: 6, arbitrary: fc.constant(undefined) }, share);
  const paint = { fill: maybe(anyPaint), stroke: maybe(color), strokeWidth: maybe(int(0, 3)) };
  const node = (type, fields) => fc.record({ type: fc.constant(type), opacity, ...fields });
  const antialias = maybe(fc.boolean());
  const leaf = fc.oneof(
    node('rect', { x: place, y: place, width: size, height: size, fill: color, stroke: maybe(color) }),
    node('rect', { x: place, y: place, width: size, height: size, ...paint, radius: int(0, 12), antialias }),
    node('line', { x1: place, y1: place, x2: place, y2: place, color }),
    {
      weight: 3,
      arbitrary: node('text', {
        x: place,
        y: place,
        text: words,
        font: fc.constantFrom('Latin6x10', 'Ascii9x13p', 'LineDraw6x10', 'smooth', 'large'),
        color,
        background: maybe(color),
        scale: maybe(int(1, 3)),
      }),
    },
    node('image', { x: place, y: place, image: fc.constantFrom('photo', 'translucent'), dither: maybe(fc.boolean()) }),
    node('mask', { x: place, y: place, mask: fc.constantFrom('photo', 'translucent'), color }),
    node('image', {
      x: place,
      y: place,
      image: fc.constantFrom('photo', 'translucent'),
      dither: maybe(fc.boolean()),
      width: maybe(int(0, 14)),
      smooth: maybe(fc.boolean()),
      ...turn,
    }),
    node('mask', { x: place, y: place, mask: fc.constant('translucent'), color, ...turn }),
    {
      weight: 2,
      arbitrary: node('path', {
        d: fc.constantFrom('', 'M0 0L24 3L7 19Z', 'M10 0L16 20L0 7H20L4 20Z', 'M0 9C9-9 20 30 28 4a9 6 20 1 0-9 9'),
        x: fine,
        y: fine,
        ...turn,
        scale: maybe(fc.constantFrom(0, 0.5, 2, [-1, 2])),
        fill: maybe(anyPaint),
        fillRule: maybe(fc.constant('evenodd')),
        stroke: maybe(anyPaint),
        strokeWidth: maybe(int(0, 5)),
        lineCap: maybe(fc.constantFrom('round', 'square')),
        lineJoin: maybe(fc.constantFrom('round', 'bevel')),
        dash: maybe(fc.constantFrom([4], [0, 6], [5, 2, 1])),
        antialias,
      }),
    },
    node('circle', { cx: fine, cy: fine, radius: uniform(0, 30), ...paint, antialias }),
    node('arc', {
      cx: fine,
      cy: fine,
      radius: uniform(0, 30),
      thickness: int(0, 8),
      startAngle: uniform(-200, 200),
      endAngle: uniform(-200, 400),
      color,
      rounded: maybe(fc.boolean()),
      antialias,
    }),
    node('polyline', {
      points: fc.array(fc.tuple(fine, fine), { maxLength: 4 }),
      color,
      thickness: maybe(int(1, 4)),
      antialias,
    }),
  );
  const groupOf = (child) =>
    node('group', {
      x: uniform(-8, extent >> 1),
      y: uniform(-8, extent >> 1),
      clip: maybe(fc.record({ width: size, height: size })),
      children: fc.array(child, { minLength: 1, maxLength: 5 }),
    });
  const anyNode = fc.oneof(leaf, groupOf(leaf), groupOf(fc.oneof(leaf, groupOf(leaf))));
  const pip = fc.record({
    x: place,
    y: place,
    width: size,
    height: size,
    background: color,
    children: fc.array(anyNode, { maxLength: 3 }),
    opacity: maybe(fc.constantFrom(0.25, 0.5, 1)),
    keyColor: maybe(color),
  });
  const actions = steady
    ? ['recolour', 'retext', 'resize', 'background', 'turn', 'fade']
    : [
        'recolour',
        'retext',
        'resize',
        'background',
        'turn',
        'fade',
        'move',
        'move',
        'move',
        'again',
        'again',
        'scroll',
        'add',
        'remove',
        'replace',
        'raise',
        'hide',
        'newPip',
        'movePip',
        'movePip',
        'togglePip',
        'copy',
        'undo',
      ];
  const edit = fc.record({
    action: fc.noBias(fc.constantFrom(...actions)),
    pick: fc.noBias(fc.nat(1000)),
    dx: fc.oneof(fc.constant(0), uniform(-9, 9)),
    dy: fc.oneof(fc.constant(0), uniform(-9, 9)),
    color,
    words,
    node: anyNode,
    pip,
  });
  const edits = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), {
    minLength: 1,
    maxLength: frames,
    size: 'max',
  });
  return fc.tuple(fc.array(anyNode, { minLength: 1, maxLength: 8, size: 'max' }), fc.boolean(), edits).map(play);
}

function shift(node, dx, dy) {
  for (const name of ['x', 'x1', 'x2', 'cx']) if (name in node) node[name] += dx;
  for (const name of ['y', 'y1', 'y2', 'cy']) if (name in node) node[name] += dy;
  if (node.points) node.points = node.points.map(([x, y]) => [x + dx, y + dy]);
}

function play([children, keyed, frames]) {
  let keys = 0;
  const adopt = (node) => ({
    ...structuredClone(node),
    key: keyed && keys++ % 7 !== 0 ? keys : undefined,
    ...(node.children && { children: node.children.map(adopt) }),
  });
  const slotsOf = (parent) =>
    parent.children.flatMap((node, index) => [
      { list: parent.children, index },
      ...(node.children ? slotsOf(node) : []),
    ]);
  let lastMove;

  function apply(scene, edit) {
    const { action, pick, dx, dy, color } = edit.action === 'again' ? (lastMove ?? edit) : edit;
    const slots = [...slotsOf(scene.main), ...(scene.pip ? slotsOf(scene.pip) : [])];
    const { list, index } = slots[pick % slots.length] ?? { list: scene.main.children, index: 0 };
    const node = list[index] ?? {};
    if (action === 'move') lastMove = { action, pick, dx, dy };
    if (action === 'move') shift(node, dx, dy);
    if (action === 'scroll') for (const sibling of list) shift(sibling, dx, dy);
    if (action === 'recolour') for (const name of ['fill', 'color']) if (name in node) node[name] = color;
    if (action === 'retext')
      for (const slot of slots)
        if (slot.list === list && 'text' in list[slot.index]) list[slot.index].text = edit.words;
    if (action === 'resize')
      for (const sized of [node, node.clip ?? {}])
        if (sized.width !== undefined) sized.width = Math.max(0, sized.width + dx);
    if (action === 'resize' && 'height' in node && dx === 0)
      Object.assign(node, { height: Math.max(0, node.height + dy) });
    if (action === 'resize' && 'endAngle' in node)
      Object.assign(node, { startAngle: node.startAngle + dy, endAngle: node.endAngle + 7 * dx });
    if (action === 'turn' && 'rotation' in node) node.rotation = (node.rotation ?? 0) + 10 * dx;
    if (action === 'turn' && 'dash' in node) node.dashOffset = dy;
    if (action === 'fade') node.opacity = (pick % 5) / 4;
    if (action === 'background') scene.main.background = color;
    if (action === 'add') list.splice(index, 0, adopt(edit.node));
    if (action === 'remove') list.splice(index, 1);
    if (action === 'replace') list[index] = { ...adopt(edit.node), key: node.key };
    if (action === 'raise') list.push(...list.splice(index, 1));
    if (action === 'hide') node.hidden = !node.hidden;
    if (action === 'newPip' || (action === 'movePip' && !scene.pip)) scene.pip = { ...adopt(edit.pip), key: undefined };
    if (action === 'movePip') shift(scene.pip, 2 * dx, 2 * dy);
    if (action === 'togglePip' && scene.pip) scene.pip.hidden = !scene.pip.hidden;
  }

  const scenes = [{ main: { background: COLORS[0], children: children.map(adopt) } }];
  for (const edits of frames) {
    const [{ action }] = edits;
    const base = scenes.at(action === 'undo' ? Math.max(-2, -scenes.length) : -1);
    const next = produce(base, (draft) => {
      if (action !== 'undo') for (const edit of edits) apply(draft, edit);
    });
    // A copy shares nothing with the scene before, like one read from a file.
    scenes.push(action === 'copy' ? structuredClone(next) : next);
  }
  return scenes;
}
