import { seededRandom } from '@blitkit/core';
import * as widgets from 'blitkit/widgets';
import { createElement } from 'react';

const COMPONENTS = { ...widgets };
const LONG = 'Überdruck im Kessel 3 ist zu hoch';
const TEXTS = ['', '7', '12.5', '98.1', '100.0', 'Pump', 'two words', 'one\ntwo', 'tab ', LONG, `${LONG}, ${LONG}`];
const ITEM = {
  width: [20, 41, 133, '33%', '100%'],
  height: [12, 30, 90, '15%', '55%'],
  minWidth: [24, 118, '20%'],
  minHeight: [24],
  maxWidth: [90, '65%'],
  maxHeight: [120, '50%'],
  flex: [1, 2],
  flexGrow: [1, 0.3],
  flexShrink: [0, 1, 1],
  flexBasis: [30, '40%'],
  alignSelf: ['flex-start', 'center', 'flex-end'],
  margin: [1, 3, '2%'],
  marginStart: [5],
  position: ['absolute'],
  top: [4],
  hidden: [true],
};
const BOX = {
  ...ITEM,
  flexDirection: ['row', 'row', 'column-reverse', 'row-reverse'],
  flexWrap: ['wrap'],
  alignItems: ['center', 'flex-start', 'flex-end'],
  justifyContent: ['center', 'space-between'],
  padding: [2, 2.5, '3%'],
  gap: [3],
  background: ['accent', 'control'],
  direction: ['ltr', 'rtl'],
};
const READING = { ...ITEM, value: [5, 12.5, 98.1, 100, undefined], label: ['Flow', LONG] };
const KINDS = {
  Box: BOX,
  Row: BOX,
  Frame: { ...BOX, title: ['Tank', LONG] },
  ScrollView: { ...BOX, orientation: ['horizontal'] },
  Overlay: { x: [10, 265], y: [65], placement: ['left', 'top-right'], padding: [4], width: [150] },
  Label: { ...ITEM, children: TEXTS, wrap: [false], maxLines: [2], align: ['right'], padding: [2] },
  Button: { ...ITEM, children: TEXTS },
  NumberField: { ...READING, value: [11, 90, 1000] },
  Readout: READING,
  ProgressBar: READING,
  LinearScale: READING,
  Gauge: READING,
  Slider: { ...READING, value: [5, 98.1, 123456789] },
};
const CONTAINERS = ['Box', 'Box', 'Box', 'Row', 'Row', 'Row', 'Frame', 'ScrollView', 'ScrollView', 'Overlay'];
const LEAVES = [
  ...['Label', 'Label', 'Label', 'Label', 'Label', 'Button', 'NumberField', 'Slider'],
  ...['Readout', 'ProgressBar', 'LinearScale', 'Gauge'],
];

/** A tree of widgets that `change` alters a little, as an app's updates do. */
export function randomWidgets(seed) {
  const random = seededRandom(Math.imul(seed, 2654435761));
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  let keys = 0;
  let hasOverlay = false;
  const setProp = ({ kind, props }, name = pick(Object.keys(KINDS[kind]))) => {
    props[name] = pick(KINDS[kind][name]);
  };
  const contentOf = ({ kind }) => ['children', 'value'].find((name) => name in KINDS[kind]);
  const grow = (depth) => {
    let kind = pick(depth > 0 && random() < 0.7 ? CONTAINERS : LEAVES);
    // Overlays stack in the order in which they opened, which a fresh mount cannot know.
    if (kind === 'Overlay' && hasOverlay) kind = 'Box';
    hasOverlay ||= kind === 'Overlay';
    const node = { kind, props: { key: keys++ } };
    for (let count = pick([0, 1, 2, 3]); count > 0; count--) setProp(node);
    if (contentOf(node)) setProp(node, contentOf(node));
    else node.children = Array.from({ length: pick([1, 2, 3]) }, () => grow(depth - 1));
    return node;
  };
  const root = { kind: 'Box', props: { flex: 1 }, children: [grow(3), grow(2)] };
  const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
  const build = ({ kind, props, children }) =>
    createElement(COMPONENTS[kind], props, children ? children.map(build) : props.children);

  return {
    element: () => build(root),
    change() {
      const node = pick(flatten(root));
      const chance = random();
      if (chance < 0.2) {
        for (const each of flatten(root)) if (contentOf(each) && random() < 0.4) setProp(each, contentOf(each));
      } else if (chance < 0.3) root.props.padding = pick([0, 2, 9]);
      else if (chance < 0.45 && node !== root && node.kind !== 'Overlay') node.props.hidden = !node.props.hidden;
      else if (chance < 0.65 || !node.children) setProp(node);
      else if (chance < 0.75) node.children.splice(pick([0, 1]), 0, grow(1));
      else if (chance < 0.85) node.children.reverse();
      else if (chance < 0.92) node.children.shift();
      else delete node.props[pick(Object.keys(node.props).filter((name) => name !== 'key'))];
    },
  };
}

/** A scene as text, without its keys. */
export function describeScene(scene) {
  return JSON.stringify(scene, (name, value) => (name === 'key' ? undefined : name === 'font' ? value.name : value), 1);
}
