import { seededRandom } from '@blitkit/core';
import { Box, Button, Frame, Gauge, Label, NumberField, ProgressBar, Readout, Switch } from 'blitkit/widgets';
import { expect, test, vi } from 'vitest';
import { show } from './helpers.tsx';
import { describeScene } from './random-widgets.ts';

const FUZZ = Number(process.env.BLITKIT_FUZZ ?? 1);

const pinning = vi.hoisted(() => ({ allowed: true, pins: 0 }));
vi.mock('../src/renderer/deep-nesting.ts', async (original) => {
  const real = await original();
  const pinDeepNesting = (...args) => {
    const pins = pinning.allowed ? real.pinDeepNesting(...args) : [];
    pinning.pins += pins.length;
    return pins;
  };
  return { ...real, pinDeepNesting };
});

const TEXTS = ['7', '100.0', 'two words', 'one\ntwo', 'Überdruck im Kessel 3 ist zu hoch', 'long '.repeat(20)];
const LEAVES = {
  Label: (text) => <Label>{text}</Label>,
  Button: (text) => <Button>{text}</Button>,
  Readout: (text) => <Readout label={text} value={text.length} unit="bar" />,
  Gauge: (text) => <Gauge label={text} value={text.length} />,
  ProgressBar: (text) => <ProgressBar label={text} value={text.length} />,
  Switch: (text) => <Switch label={text} value />,
  Frame: (text) => <Frame title={text} />,
  NumberField: (text) => <NumberField label={text} value={1} />,
};
const CENTRED = { alignItems: 'center', justifyContent: 'center', padding: 1 };
const ODD_LEVELS = [
  ...[{ alignItems: 'flex-start' }, { alignItems: 'stretch' }, { flexDirection: 'row' }, { direction: 'rtl' }],
  ...[{ gap: 3 }, { margin: 2 }, { padding: 2.5 }, { minWidth: 60 }, { width: 150 }, { height: 40 }],
  ...[{ maxWidth: 90 }, { maxWidth: '100%' }, { flexGrow: 1 }, { flexShrink: 1 }, { flexWrap: 'wrap' }],
];

const level = (inner, props, depth, beside) => (
  <Box flexDirection={depth % 2 ? 'row' : 'column'} {...CENTRED} {...props}>
    {beside}
    {inner}
  </Box>
);

test('random deep nests, after each update, are as Yoga alone lays them out', { timeout: 120_000 * FUZZ }, async () => {
  const [running, plain] = [await show(null), await show(null)];
  pinning.pins = 0;
  // The first four have a pin with a maximum, a freed pin, a pin around a freed one, and a caption changed in a pin.
  for (const seed of [83, 74, 220, 368, ...Array.from({ length: 12 * FUZZ }, (_, n) => n + 1)]) {
    const random = seededRandom(Math.imul(seed, 2654435761));
    const pick = (choices) => choices[Math.floor(random() * choices.length)];
    const anyLeaf = () => pick(Object.values(LEAVES));
    const leaf = anyLeaf();
    const levels = Array.from({ length: 11 }, () => ({
      props: random() < 0.25 ? pick(ODD_LEVELS) : {},
      beside: random() < 0.15 ? anyLeaf()(pick(TEXTS.slice(0, 4))) : <Box width={2} height={2} />,
    }));
    for (let step = 0; step < 3; step++) {
      const tree = levels.reduce((inner, { props, beside }, n) => level(inner, props, n, beside), leaf(pick(TEXTS)));
      running.app.render(tree);
      pinning.allowed = false;
      plain.app.render(null);
      plain.app.render(tree);
      pinning.allowed = true;
      const [got, wanted] = [running, plain].map(({ display }) => describeScene(display.scene));
      expect(got, `seed ${seed}, step ${step}`).toBe(wanted);
    }
  }
  expect(pinning.pins).toBeGreaterThan(12 * FUZZ);
});

test.each(Object.keys(LEAVES).filter((name) => name !== 'NumberField'))(
  'a deep nest around a %s is measured in parts',
  async (name) => {
    pinning.pins = 0;
    await show(Array.from({ length: 12 }).reduce((inner, _, n) => level(inner, {}, n, null), LEAVES[name]('7')));
    expect(pinning.pins).toBeGreaterThan(2);
  },
);
