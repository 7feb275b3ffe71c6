import {
  Box,
  Button,
  Column,
  ErrorBoundary,
  Frame,
  Label,
  LinearScale,
  NumberField,
  Overlay,
  ProgressBar,
  Readout,
  Row,
  ScrollView,
  Tab,
  Tabs,
} from 'blitkit/widgets';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Yoga } from '../src/renderer/yoga.ts';
import { crisp, samePixels, show } from './helpers.tsx';
import { describeScene, randomWidgets } from './random-widgets.ts';

const FUZZ = Number(process.env.BLITKIT_FUZZ ?? 1);
const LONG = 'Überdruck im Kessel 3 ist zu hoch';

function spyOnLayouts() {
  const spy = vi.spyOn(Yoga.Node.prototype, 'calculateLayout');
  onTestFinished(() => spy.mockRestore());
  return spy;
}

async function expectAsFresh(before, after, options = {}) {
  const [updated, fresh] = [await show(before, options), await show(after, options)];
  await updated.rerender(after);
  expect(describeScene(updated.display.scene)).toBe(describeScene(fresh.display.scene));
  expect(samePixels(updated.picture(), fresh.picture())).toBe(true);
}

describe('layout is a function of the tree', () => {
  test('random trees, after each update, are as a fresh mount', { timeout: 120_000 * FUZZ }, async () => {
    const [running, fresh] = [await show(null), await show(null)];
    for (let seed = 1; seed <= 20 * FUZZ; seed++) {
      const tree = randomWidgets(seed);
      await running.rerender(null);
      for (let step = 0; step < 10; step++, tree.change()) {
        // Without waiting, so that only the last of a series is painted.
        running.app.render(tree.element());
        fresh.app.render(null);
        fresh.app.render(tree.element());
        const [got, wanted] = [running, fresh].map(({ display }) => describeScene(display.scene));
        expect(got, `seed ${seed}, step ${step}`).toBe(wanted);
      }
      for (const screen of [running, fresh]) await screen.act(() => {});
      expect(samePixels(running.picture(), fresh.picture()), `seed ${seed}`).toBe(true);
    }
  });

  test('a percentage in an overlay that takes the size of its content', () => {
    const tree = (text) => (
      <Overlay x={265} y={65}>
        <Box>
          <NumberField width={133} value={90} label={LONG} />
        </Box>
        <Button margin={1}>{text}</Button>
      </Overlay>
    );
    return expectAsFresh(tree(LONG), tree(''));
  });

  test('a flex basis inside a scrolling box', () => {
    const tree = (padding) => (
      <Box flex={1} padding={padding}>
        <Row height={30}>
          <ScrollView orientation="horizontal" maxHeight={120}>
            <ScrollView flex={1} width={40} maxHeight={120}>
              <Button>{LONG}</Button>
            </ScrollView>
          </ScrollView>
        </Row>
      </Box>
    );
    return expectAsFresh(tree(0), tree(2));
  });

  test('a scrollbar goes when the text would fit without it', () => {
    const tree = (text) => (
      <ScrollView width={92} height={14}>
        <Label>{text}</Label>
      </ScrollView>
    );
    return expectAsFresh(tree('12345 7890 12'), tree('12345 7890'), { theme: crisp });
  });
});

describe('a reading that is short of room settles', () => {
  test.each([ProgressBar, LinearScale])('$name, centred, with a long label', async (Bar) => {
    const screen = await show(
      <Box width={120} alignItems="center">
        <Bar testId="bar" label={LONG} value={42} unit="bar" />
      </Box>,
    );
    expect(screen.getByTestId('bar').rect).toMatchObject({ x: 0, width: 120 });
  });

  test.each([{ position: 'absolute' }, { maxWidth: 200 }])('a Readout with %j, in a narrow box', async (props) => {
    const screen = await show(
      <Box width={30} height={60} alignItems="center">
        <Readout value={1234} {...props} />
      </Box>,
    );
    expect(screen.texts()).toContain('1234');
  });
});

describe('where Yoga is wrong', () => {
  test('a text that is offered less than its minimum width has the height of its lines at that width', async () => {
    const screen = await show(
      <Row width={40}>
        <Label testId="text" minWidth={110} flexShrink={0}>
          a b c d e f
        </Label>
      </Row>,
      { theme: crisp },
    );
    expect(screen.getByTestId('text').rect).toMatchObject({ width: 110, height: 13 });
  });

  test.each([
    ['boxes', Box, {}],
    ['Frames', Frame, {}],
    ['boxes with a maximum', Box, { maxHeight: 200 }],
  ])('shrinking %s that are held at their minimum have that size', async (_name, Part, limit) => {
    const screen = await show(null, { theme: crisp });
    const shares = ['10%', '15%', '30%', '35%', '55%', '60%'];
    for (const a of shares)
      for (const b of shares) {
        const part = (height) => <Part testId="part" flexShrink={1} height={height} minHeight={24} {...limit} />;
        screen.app.render(
          <Box flex={1} gap={2}>
            <Box height={260} />
            {part(a)}
            {part(b)}
          </Box>,
        );
        const rects = screen.getAllByTestId('part').map(({ rect }) => [rect.y, rect.height]);
        expect(rects, `${a} and ${b}`).toEqual([
          [262, 24],
          [288, 24],
        ]);
      }
  });

  test('children that grow by fractions and are held at their maximum have that size', async () => {
    const screen = await show(null);
    for (const a of [0.1, 0.7, 1.1])
      for (const b of [0.2, 0.9, 1.3, 2.3]) {
        const part = (share) => <Box testId="part" flexGrow={share} maxWidth={10} />;
        screen.app.render(
          <Row>
            {part(a)}
            {part(b)}
          </Row>,
        );
        expect(screen.getAllByTestId('part').map(({ rect }) => rect.width)).toEqual([10, 10]);
      }
  });

  const nest = (depth) => (depth > 1 ? <Box>{nest(depth - 1)}</Box> : <Label>x</Label>);

  test('too deep a tree is refused, and the app goes on', async () => {
    const screen = await show(nest(199));
    expect(screen.texts()).toEqual(['x']);
    await expect(screen.rerender(nest(200))).rejects.toThrow('boxes are nested more than 199 deep');
    await screen.rerender(<ErrorBoundary>{nest(1000)}</ErrorBoundary>).catch(() => {});
    expect(screen.getByRole('alert').name).toMatch('nested more than');
    await screen.rerender(nest(3));
    expect([screen.app.healthy, screen.texts()]).toEqual([true, ['x']]);
  });

  test.each([
    ['a', 24],
    ['two words', 14],
  ])('a deep nest of centred boxes beside "%s" is laid out as Yoga alone would', async (word, levels) => {
    const centred = (depth, text, extra) => {
      if (depth === 0) return <Label {...extra}>{text}</Label>;
      const Level = depth % 2 ? Row : Column;
      return (
        <Level alignItems="center" justifyContent="center" padding={1}>
          <Label>{word}</Label>
          {centred(depth - 1, text, extra)}
        </Level>
      );
    };
    const layouts = spyOnLayouts();
    const pinned = await show(centred(levels, 'x'), { theme: crisp });
    expect(layouts.mock.calls.length).toBeGreaterThan(3);
    for (const text of ['xyz', LONG, 'x']) {
      await pinned.rerender(centred(levels, text));
      // A flex basis at the bottom keeps all above it from being pinned.
      const plain = await show(centred(levels, text, { flexBasis: 'auto' }), { theme: crisp });
      expect(describeScene(pinned.display.scene)).toBe(describeScene(plain.display.scene));
    }
  });
});

describe('work that is skipped', () => {
  test('a text that changes within its box is not laid out', async () => {
    const tree = (number, note) => (
      <Box>
        <Row>
          <Label>{number}</Label>
          <Label>bar</Label>
        </Row>
        <Label>{note}</Label>
      </Box>
    );
    const screen = await show(tree('12.5', 'steady'));
    const { x } = screen.getByText('bar').rect;
    const layouts = spyOnLayouts();
    await screen.rerender(tree('98.1', 'rising quickly'));
    expect([screen.texts(), layouts.mock.calls.length]).toEqual([['98.1', 'bar', 'rising quickly'], 0]);
    await screen.rerender(tree('100.0', 'rising quickly'));
    expect(screen.getByText('bar').rect.x).toBeGreaterThan(x);
  });

  test('a hidden page sends nothing as it changes, and keeps the scene nodes that did not', async () => {
    const tabs = (page, number) => (
      <Tabs value={page}>
        <Tab title="a">
          <Label>fixed</Label>
          <Label>{number}</Label>
        </Tab>
        <Tab title="b" />
      </Tabs>
    );
    const screen = await show(tabs('a', 1));
    const find = (node, text) =>
      node.text === text ? node : node.children?.map((child) => find(child, text)).find(Boolean);
    const fixed = find(screen.display.scene.main, 'fixed');
    await screen.rerender(tabs('b', 1));
    expect((await screen.rerender(tabs('b', 2))).frames).toEqual([]);
    await screen.rerender(tabs('a', 2));
    expect(find(screen.display.scene.main, 'fixed')).toBe(fixed);
    expect(find(screen.display.scene.main, '2')).toBeDefined();
  });
});

describe('right to left', () => {
  const HEBREW = { theme: crisp, locale: 'he' };
  const xOf = (screen, ...ids) => ids.map((id) => screen.getByTestId(id).rect.x);
  const part = (id, props) => <Box testId={id} width={10} height={10} {...props} />;

  test('rows, start and end mirror with the locale; left and right, and a box that says ltr, do not', async () => {
    const screen = await show(
      <>
        <Row paddingStart={4}>
          {part('first', { marginEnd: 6 })}
          {part('second')}
          {part('start', { position: 'absolute', start: 1 })}
          {part('left', { position: 'absolute', left: 1 })}
        </Row>
        <Row direction="ltr" width={100} marginStart={20} paddingStart={2}>
          {part('fixed')}
          {part('next', { marginStart: 3 })}
        </Row>
      </>,
      HEBREW,
    );
    const ids = ['first', 'second', 'start', 'left', 'fixed', 'next'];
    expect(xOf(screen, ...ids)).toEqual([466, 450, 469, 1, 362, 375]);
    await screen.act(() => screen.app.configure({ locale: 'en' }));
    expect(xOf(screen, ...ids)).toEqual([4, 20, 1, 1, 22, 35]);
  });

  test('the scrollbar is on the left', async () => {
    const screen = await show(
      <ScrollView height={50}>
        <Box testId="content" height={200} background="#ff0000" />
      </ScrollView>,
      HEBREW,
    );
    expect(screen.getByTestId('content').rect).toMatchObject({ x: 8, width: 472 });
    const [thumb, strip, ...content] = [2, 6, 8, 479].map((x) => screen.colorAt({ x, y: 2 }));
    expect(content).toEqual(['#ff0000', '#ff0000']);
    expect(new Set([thumb, strip, '#ff0000']).size).toBe(3);
  });

  test('a row scrolls from the right, by finger and by encoder', async () => {
    const screen = await show(
      <ScrollView orientation="horizontal" height={60}>
        {[0, 1, 2, 3, 4, 5].map((n) => (
          <Button key={n} testId={`key${n}`} width={200} />
        ))}
      </ScrollView>,
      HEBREW,
    );
    expect(xOf(screen, 'key0')).toEqual([280]);
    await screen.drag({ x: 100, y: 20 }, { dx: 50 });
    expect(xOf(screen, 'key0')).toEqual([330]);
    await screen.turnTo(screen.getByTestId('key3'));
    expect(xOf(screen, 'key3')).toEqual([0]);
  });

  test('direction says what it takes', () =>
    expect(show(<Box direction="row" />)).rejects.toThrow('for a row or a column, use flexDirection'));
});
