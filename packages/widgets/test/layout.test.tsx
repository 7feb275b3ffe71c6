import { builtInFont, textWidth } from 'blitkit/driver';
import { liveLayoutNodes, render } from 'blitkit/testing';
import {
  Box,
  Button,
  Canvas,
  Column,
  createStore,
  Divider,
  DrawnBox,
  ErrorBoundary,
  Frame,
  Label,
  Row,
  Spacer,
  useSize,
  useStore,
} from 'blitkit/widgets';
import fc from 'fast-check';
import { Suspense, use } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { crisp, deferred, samePixels, show } from './helpers.tsx';

const SMALL = { theme: crisp, display: { panel: '320x240' } };

describe('flexbox', () => {
  test.each([100, 101, 7, 2])('three flex children share %i pixels with no gap or overlap', async (width) => {
    const screen = await show(
      <Row width={width} height={10}>
        {[0, 1, 2].map((key) => (
          <Row key={key} flex={1} testId="third">
            <Box flex={1} testId="sixth" />
            <Box flex={1} testId="sixth" />
          </Row>
        ))}
      </Row>,
      SMALL,
    );
    for (const id of ['third', 'sixth']) {
      const rects = screen.getAllByTestId(id).map(({ rect }) => rect);
      expect([...rects.map(({ x }) => x), width]).toEqual([0, ...rects.map((rect) => rect.x + rect.width)]);
    }
  });

  test('empty text with no width limit has a finite size', async () => {
    const screen = await show(
      <Box position="absolute">
        <Label testId="empty" />
      </Box>,
      SMALL,
    );
    expect(screen.getByTestId('empty').rect).toEqual({ x: 0, y: 0, width: 0, height: 13 });
  });

  test('Spacer takes the free space or a fixed one, and Divider lies across its parent', async () => {
    const screen = await show(
      <Column>
        <Row height={20}>
          <Spacer size={30} />
          <Divider />
          <Spacer />
          <Box width={10} testId="last" />
        </Row>
        <Divider />
      </Column>,
      SMALL,
    );
    expect(screen.getByTestId('last').rect.x).toBe(310);
    expect(screen.getAllByRole('separator').map(({ rect }) => rect)).toEqual([
      { x: 30, y: 0, width: 1, height: 20 },
      { x: 0, y: 20, width: 320, height: 1 },
    ]);
  });

  test('useSize is answered before anything is shown', async () => {
    function Measured() {
      const [size, onLayout] = useSize();
      return (
        <Box margin={10} onLayout={onLayout}>
          <Label>{size?.width}</Label>
        </Box>
      );
    }
    const screen = await show(<Measured />, SMALL);
    expect(screen.texts()).toEqual(['300']);
    expect(screen.firstUpdate.frames).toHaveLength(1);
  });

  test('a layout that never settles is reported, and does not hang', async () => {
    function Growing() {
      const [size, onLayout] = useSize();
      return <Box testId="grower" height={(size?.height ?? 0) + 1} onLayout={onLayout} />;
    }
    await expect(render(<Growing />, SMALL)).rejects.toThrow('the layout does not settle: box "grower"');
  });

  test('any series of changes gives the picture of a fresh render', async () => {
    const style = fc.record(
      {
        flexDirection: fc.constantFrom('row', 'column', 'row-reverse'),
        flex: fc.constantFrom(1, 2),
        width: fc.constantFrom(41, '33%', 150),
        height: fc.constantFrom(25, '40%'),
        padding: fc.constantFrom(1, 2.5),
        gap: fc.constant(3),
        alignItems: fc.constantFrom('center', 'flex-end'),
        background: fc.constantFrom('accent', 'ok', 'control'),
        borderColor: fc.constant('text'),
        hidden: fc.constantFrom(false, false, true),
        clip: fc.boolean(),
      },
      { requiredKeys: [] },
    );
    const leaf = fc.record({
      key: fc.nat(3),
      text: fc.constantFrom('', 'a', 'two words', 'a rather long line of text'),
    });
    const boxOf = (child) =>
      fc.record({
        key: fc.nat(3),
        style,
        children: fc.uniqueArray(child, { maxLength: 3, selector: ({ key }) => key }),
      });
    const build = ({ key, text, style, children }) =>
      children ? (
        <Box key={key} {...style}>
          {children.map(build)}
        </Box>
      ) : (
        <Label key={key}>{text}</Label>
      );
    const page = (tree) => (
      <Box flex={1} {...tree.style} hidden={false}>
        {tree.children.map(build)}
      </Box>
    );
    const running = await show(null, SMALL);
    const fresh = await show(null, SMALL);
    await fc.assert(
      fc.asyncProperty(boxOf(boxOf(fc.oneof(leaf, boxOf(leaf)))), async (tree) => {
        await running.rerender(page(tree));
        await fresh.rerender(null);
        await fresh.rerender(page(tree));
        const withoutKeys = ({ display }) =>
          JSON.stringify(display.scene, (name, value) => (name === 'key' ? undefined : value));
        expect(withoutKeys(running)).toBe(withoutKeys(fresh));
        expect(samePixels(running.picture(), fresh.picture())).toBe(true);
      }),
      { seed: 4, numRuns: 60, endOnFailure: true },
    );
  });
});

describe('commits', () => {
  test('share unchanged subtrees with the last scene, and an equal render sends nothing', async () => {
    const page = (text) => (
      <>
        <Frame title="Still">
          <Button>Same</Button>
        </Frame>
        <Label>{text}</Label>
      </>
    );
    const screen = await show(page('17'), SMALL);
    const parts = () => screen.display.scene.main.children[0].children;
    const [frame, label] = parts();
    await screen.rerender(page('18'));
    expect(parts()[0]).toBe(frame);
    expect(parts()[1]).not.toBe(label);
    expect(parts()[1].key).toBe(label.key);
    const { scene } = screen.display;
    expect((await screen.rerender(page('18'))).bytes).toBe(0);
    expect(screen.display.scene).toBe(scene);
  });

  test('Suspense shows its fallback, then the content', async () => {
    const { promise, resolve } = deferred();
    const Late = () => <Label>{use(promise)}</Label>;
    const screen = await show(
      <Suspense fallback={<Label>Wait</Label>}>
        <Late />
      </Suspense>,
      SMALL,
    );
    expect(screen.texts()).toEqual(['Wait']);
    resolve('Here');
    await expect.poll(() => screen.texts(), { timeout: 10_000 }).toEqual(['Here']);
  });

  test('Yoga nodes return to their starting count, though some renders throw', async () => {
    const before = liveLayoutNodes();
    const Bomb = ({ armed }) => {
      if (armed) throw new Error('boom');
      return null;
    };
    const screen = await render(null, { ...SMALL, onError: () => {} });
    const empty = liveLayoutNodes();
    for (let round = 0; round < 30; round++) {
      const page = (
        <Frame title="Page">
          <Button>Go</Button>
          <Bomb armed={round % 3 > 0} />
        </Frame>
      );
      await screen.rerender(round % 2 ? <ErrorBoundary>{page}</ErrorBoundary> : page);
      if (round === 0) expect(liveLayoutNodes()).toBeGreaterThan(empty);
      await screen.rerender(null);
      expect(liveLayoutNodes()).toBe(empty);
    }
    await screen.close();
    expect(liveLayoutNodes()).toBe(before);
  });

  test('changing values leave no performance entries behind', async () => {
    const store = createStore({ value: 0 });
    const Value = () => <Label>{useStore(store).value}</Label>;
    const screen = await show(<Value />, SMALL);
    const before = performance.getEntries().length;
    for (let value = 1; value <= 200; value++) await screen.act(() => store.set({ value }));
    expect(screen.texts()).toEqual(['200']);
    expect(performance.getEntries().length).toBe(before);
  });
});

describe('Frame', () => {
  const white = (screen) => {
    const { pixels, width } = screen.picture();
    return (x, y) => pixels[y * width + x] === 0xffffff;
  };

  test.each(['single', 'double', 'heavy', 'rounded'])('a %s border closes exactly at any size', async (border) => {
    const screen = await show(null, SMALL);
    const sizes = [...Array.from({ length: 24 }, (_, step) => [8 + step, 8 + ((step * 7) % 24)]), [299, 217]];
    for (const [width, height] of sizes) {
      await screen.rerender(<Frame border={border} borderColor="#ffffff" margin={5} width={width} height={height} />);
      const inked = white(screen);
      const [right, bottom, corner] = [4 + width, 4 + height, border === 'rounded' ? 3 : 0];
      const faults = [];
      for (let x = 5 + corner; x <= right - corner; x++)
        if (!inked(x, 5) || !inked(x, bottom)) faults.push(`gap at x ${x}`);
      for (let y = 5 + corner; y <= bottom - corner; y++)
        if (!inked(5, y) || !inked(right, y)) faults.push(`gap at y ${y}`);
      for (let x = 4; x <= right + 1; x++) if (inked(x, 4) || inked(x, bottom + 1)) faults.push(`spill at x ${x}`);
      for (let y = 4; y <= bottom + 1; y++) if (inked(4, y) || inked(right + 1, y)) faults.push(`spill at y ${y}`);
      // Paint poured in at the middle stays inside.
      const wet = new Set([`${5 + (width >> 1)},${5 + (height >> 1)}`]);
      for (const place of wet) {
        const [x, y] = place.split(',').map(Number);
        if (x < 5 || y < 5 || x > right || y > bottom) faults.push(`leak at ${place}`);
        else
          for (const [a, b] of [
            [x - 1, y],
            [x + 1, y],
            [x, y - 1],
            [x, y + 1],
          ])
            if (!inked(a, b)) wet.add(`${a},${b}`);
      }
      expect(faults, `${width}x${height}`).toEqual([]);
    }
  });

  test('is drawn with glyphs of the line-draw font', async () => {
    const screen = await show(<Frame border="double" width={20} height={30} />, SMALL);
    const texts = (node) => (node.type === 'text' ? [node] : (node.children ?? []).flatMap(texts));
    const drawn = texts(screen.display.scene.main);
    expect(new Set(drawn.flatMap(({ text }) => [...text]))).toEqual(new Set('═║╔╗╚╝'));
    expect(new Set(drawn.map(({ font }) => font.name))).toEqual(new Set([builtInFont('LineDraw6x10').name]));
  });

  test('in the retro theme the title breaks the top line, and a long one is shortened', async () => {
    const screen = await show(<Frame title="Tank" borderColor="#ffffff" width={100} height={50} />, { theme: 'retro' });
    const { x, height } = screen.getByText('Tank').rect;
    const inked = white(screen);
    const end = x + textWidth(builtInFont('Ascii9x13'), 'Tank');
    expect([1, x - 1, end + 1, end + 6, 99].map((at) => inked(at, (height - 1) >> 1))).toEqual([
      true,
      false,
      false,
      true,
      true,
    ]);
    await screen.rerender(<Frame title="A title that is too long" width={100} height={50} />);
    expect(() => screen.assertNoCutText()).toThrow('is shortened to');
  });

  test('takes any size down to nothing', async () => {
    const screen = await show(null, SMALL);
    for (let size = 0; size < 8; size++)
      await screen.rerender(<Frame title="x" border="double" width={size} height={size} />);
    expect(screen.app.healthy).toBe(true);
  });
});

describe('Canvas', () => {
  test('an update compiles none of the labels beside it', async () => {
    const base = builtInFont('Ascii4x6');
    const glyph = vi.fn((codePoint) => base.glyph(codePoint));
    const font = { ...base, name: 'counted', height: 6, baseline: 5, has: () => true, kerning: () => 0, glyph };
    const labels = Array.from({ length: 100 }, (_, n) => (
      <Label key={n} font={font}>
        ab
      </Label>
    ));
    const screenAt = (x) => (
      <Box gap={40}>
        <Canvas height={10} nodes={[{ type: 'rect', x, y: 0, width: 4, height: 4, fill: '#ff0000' }]} />
        <Row flexWrap="wrap">{labels}</Row>
      </Box>
    );
    const screen = await show(screenAt(0));
    expect(glyph).toHaveBeenCalled();
    glyph.mockClear();
    await screen.rerender(screenAt(9));
    expect([screen.colorAt({ x: 9, y: 0 }), glyph.mock.calls.length]).toEqual(['#ff0000', 0]);
  });

  test('a DrawnBox paints for its size, outside its edges too', async () => {
    const draw = ({ width }) => [{ type: 'rect', x: width, y: 0, width: 2, height: 2, fill: '#ff0000' }];
    const screen = await show(<DrawnBox width="25%" height={4} draw={draw} />);
    expect(screen.colorAt({ x: 121, y: 1 })).toBe('#ff0000');
  });

  test('draws for its laid-out size, and clips', async () => {
    const draw = ({ width, height }) => [
      { type: 'rect', x: width - 1, y: height - 1, width: 9, height: 9, fill: '#ff0000' },
    ];
    const screen = await show(<Canvas width="50%" height={30} draw={draw} />, SMALL);
    expect([158, 159, 160].map((x) => screen.colorAt({ x, y: 29 }) === '#ff0000')).toEqual([false, true, false]);
  });

  test('a bad node is its own fault, which a boundary can catch', async () => {
    const errors = [];
    const nodes = [{ type: 'rect', x: Number.NaN, y: 0, width: 1, height: 1 }];
    const screen = await show(
      <ErrorBoundary fallback={<Label>Oops</Label>}>
        <Canvas nodes={nodes} />
      </ErrorBoundary>,
      { onError: (error) => errors.push(error.message) },
    );
    expect(screen.texts()).toEqual(['Oops']);
    expect(errors).toEqual([expect.stringMatching(/^Canvas.*NaN/)]);
  });
});
