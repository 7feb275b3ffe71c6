import { fileURLToPath } from 'node:url';
import { ManualClock } from '@blitkit/core';
import { builtInFont } from '@blitkit/fonts';
import { defineSimulation, defineTags } from 'blitkit/plant';
import { Button, Label, LocaleProvider, loadSvg, parseSvg, Svg, SvgPart, themes } from 'blitkit/widgets';
import { build } from 'esbuild';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { pressLog, samePixels, show } from './helpers.tsx';

const mixer = await loadSvg(new URL('../src/components/svg/mixer.svg', import.meta.url));
const plan = await parseSvg(`<svg viewBox="0 0 200 100" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape">
  <rect id="tank" x="10" y="10" width="40" height="80" fill="#0000ff" stroke="#ffffff" stroke-width="2"/>
  <rect x="40" y="40" width="20" height="20" fill="#ffff00"/>
  <g id="unit"><rect id="pump" x="70" y="10" width="20" height="20" fill="#ff00ff"/><use href="#pump" x="30"/></g>
  <path id="pipe" d="M70 50H134" fill="none" stroke="#ffffff" stroke-width="8"/>
  <rect id="arm" x="150" y="46" width="40" height="8" fill="#00ffff"/>
  <rect id="hinged" x="150" y="6" width="20" height="8" fill="#00ffff" inkscape:transform-center-x="-10"/>
  <circle id="hinge" cx="150" cy="50" r="1" fill="none"/>
  <rect id="sign" x="70" y="70" width="20" height="20" fill="#ff0000" style="display:none"/>
  <rect id="glass" x="100" y="70" width="20" height="20" fill="none" stroke="#ffffff" stroke-width="2"/>
  <text id="words" x="160" y="90" font-size="14" text-anchor="middle" fill="#ffffff">88<tspan font-weight="bold">8</tspan></text>
</svg>`);

const { colors } = themes.dark;
const BACK = colors.background;
const showPlan = (parts, options?) => show(<Svg src={plan}>{parts}</Svg>, options);
const in565 = (color) => Number.parseInt(color.slice(1), 16) & 0xf8fcf8;
const expectColors = (screen, expected) =>
  expect(expected.map(([x, y]) => in565(screen.colorAt({ x, y })))).toEqual(
    expected.map(([, , color]) => in565(color)),
  );

describe('a part', () => {
  test('is recoloured in its place in the order, and its copies are not', async () => {
    const screen = await showPlan(
      <>
        <SvgPart id="tank" color="#00ff00" />
        <SvgPart id="pump" tone="danger" />
        <SvgPart id="pipe" color="#ff0000" />
      </>,
    );
    // biome-ignore format: a table
    expectColors(screen, [[20, 50, '#00ff00'], [10, 50, '#ffffff'], [45, 50, '#ffff00'], [80, 20, colors.danger], [110, 20, '#ff00ff'], [100, 50, '#ff0000']]);
    await screen.rerender(<Svg src={plan} />);
    expect(samePixels(screen.picture(), (await showPlan(null)).picture())).toBe(true);
  });

  test('is hidden with all inside it, and shows what the file hides', async () => {
    const onPress = vi.fn();
    const screen = await showPlan(
      <>
        <SvgPart id="unit" hidden />
        <SvgPart id="pump" onPress={onPress} hotkey="F1">
          Inside
        </SvgPart>
        <SvgPart id="sign" hidden={false} />
      </>,
    );
    // biome-ignore format: a table
    expectColors(screen, [[80, 20, BACK], [110, 20, BACK], [80, 80, '#ff0000']]);
    await screen.tap({ x: 80, y: 20 });
    await screen.press('F1');
    expect(onPress).not.toHaveBeenCalled();
    expect(screen.queryByText('Inside')).toBeUndefined();
  });

  test.each([
    ['its centre', { id: 'arm' }, [170, 65], [185, 50]],
    ['another element', { id: 'arm', pivot: 'hinge' }, [150, 75], [170, 50]],
    ['a point', { id: 'arm', pivot: [190, 50] }, [190, 20], [170, 50]],
    ["Inkscape's centre", { id: 'hinged' }, [150, 27], [165, 10]],
  ])('turns about %s', async (_name, props, reached, left) =>
    expectColors(await showPlan(<SvgPart {...props} rotation={90} />), [
      [...reached, '#00ffff'],
      [...left, BACK],
    ]),
  );

  test.each([
    [{ level: 0.25 }, [20, 70], [20, 69]],
    [{ level: 0.25, levelFrom: 'top' }, [20, 29], [20, 30]],
    [{ level: 0.5, levelFrom: 'left' }, [29, 20], [30, 20]],
    [{ level: true, value: 15, min: 10, max: 20 }, [20, 50], [20, 49]],
    [{ level: 1e300 }, [20, 11], [5, 5]],
  ])('fills to a level: %j', async (props, full, empty) =>
    expectColors(await showPlan(<SvgPart id="tank" {...props} />), [
      [...full, '#0000ff'],
      [...empty, BACK],
      [10, 20, '#ffffff'],
      [10, 80, '#ffffff'],
    ]),
  );

  test('that is only an outline fills too', async () =>
    expectColors(await showPlan(<SvgPart id="glass" level={0.5} background="#ff0000" />), [
      [110, 85, colors.accent],
      [110, 75, '#ff0000'],
      [100, 75, '#ffffff'],
    ]));

  test.each([
    [32, 74],
    [-32, 82],
  ])('flows at %i pixels a second, and a pipe without flow has no dashes or timer', async (flow, start) => {
    const screen = await showPlan(<SvgPart id="pipe" flow={flow} flowColor="#ff0000" />);
    await screen.advance(125);
    // biome-ignore format: a table
    expectColors(screen, [[start - 1, 50, '#ffffff'], [start, 50, '#ff0000'], [start + 7, 50, '#ff0000'], [start + 8, 50, '#ffffff'], [start, 46, '#ffffff']]);
    await screen.rerender(
      <Svg src={plan}>
        <SvgPart id="pipe" flow={0} />
      </Svg>,
    );
    expect(samePixels(screen.picture(), (await showPlan(null)).picture())).toBe(true);
    expect((await screen.advance(1000)).bytes).toBe(0);
  });

  test('is pressed by touch and by encoder, and shows it', async () => {
    const { log, handlers } = pressLog();
    const onPress = vi.fn();
    const screen = await showPlan(
      <>
        <SvgPart id="tank" onPress={onPress} disabled />
        <SvgPart id="pipe" color="ok" />
        <SvgPart id="pump" label="Feed" {...handlers} />
      </>,
    );
    expect((await screen.pointerDown({ x: 80, y: 20 })).bytes).toBeGreaterThan(0);
    await screen.pointerUp();
    await screen.tap({ x: 20, y: 20 });
    await screen.turn(1);
    await screen.press('Enter');
    expect(log).toEqual(['in', 'out', 'press', 'in', 'out', 'press']);
    expect(onPress).not.toHaveBeenCalled();
    expect(screen.getByRole('button', { name: 'Feed' }).rect).toEqual({ x: 67, y: 7, width: 26, height: 26 });
  });

  test('lays components out in its box, at any size', async () => {
    const onPress = vi.fn();
    const screen = await show(
      <Svg src={plan} width={400}>
        <SvgPart id="sign" hidden={false} placeholder>
          <Button flex={1} onPress={onPress} testId="go" />
        </SvgPart>
        <SvgPart id="words" placeholder />
      </Svg>,
    );
    expect(screen.getByTestId('go').rect).toEqual({ x: 140, y: 140, width: 40, height: 40 });
    await screen.tap({ x: 160, y: 160 });
    expect(onPress).toHaveBeenCalledOnce();
    const { x, width } = screen.getByRole('status', { name: 'words' }).rect;
    expect(Math.abs(x + width / 2 - 320)).toBeLessThanOrEqual(1);
    expect(width).toBeGreaterThan(45);
  });

  test.each([
    [{ id: 'tnak1' }, 'nothing that is drawn has the id "tnak1"'],
    [{ id: 'pumps' }, 'did you mean "pump"'],
    [{ id: 'arm', pivot: 'hinges' }, 'did you mean "hinge"'],
    [{ id: 'arm', color: 'reddish' }, 'color cannot be "reddish"'],
    [{ id: 'arm', color: () => 'ok' }, 'color is a function, which needs a tag or a value'],
    [{ id: 'arm', level: true }, 'a bare level needs a tag or a value'],
    [{ id: 'arm', level: '50%' }, 'level cannot be "50%"'],
    [{ id: 'arm', colour: 'ok' }, 'colour'],
  ])('with %j is an error', (props, message) => expect(showPlan(<SvgPart {...props} />)).rejects.toThrow(message));
});

describe('a part with a value', () => {
  const tags = defineTags({ run: { label: 'Fan', type: 'boolean' }, level: { min: 0, max: 4 } });
  const start = async (parts) => {
    const clock = new ManualClock();
    const run = defineSimulation(tags, { initial: { run: true, level: 1 } }).start(clock);
    onTestFinished(() => run.close());
    return { run, screen: await showPlan(parts, { clock }) };
  };

  test('follows its tag, and stands still with a mark when that is not good', async () => {
    const { run, screen } = await start(
      <>
        <SvgPart id="arm" tag={tags.run} spin tone={(on) => (on ? 'ok' : 'default')} />
        <SvgPart id="tank" tag={tags.level} level />
        <SvgPart id="sign" tag={tags.level} hidden={(level) => level < 3} />
      </>,
    );
    // biome-ignore format: a table
    expectColors(screen, [[185, 50, colors.ok], [20, 70, '#0000ff'], [20, 69, BACK], [71, 71, BACK]]);
    expect(screen.getByRole('status', { name: 'Fan' }).value).toBe(true);
    await screen.advance(250);
    expectColors(screen, [[170, 65, colors.ok]]);
    run.set(tags.run, false);
    await screen.advance(1000);
    expectColors(screen, [[170, 50, '#00ffff']]);
    expect((await screen.advance(1000)).bytes).toBe(0);
    run.set(tags.run, true);
    run.setConnected(false);
    await screen.advance(1000);
    expect(tags.run.quality).toBe('stale');
    expect((await screen.advance(1000)).bytes).toBe(0);
    // biome-ignore format: a table
    expectColors(screen, [[20, 70, '#0000ff'], [29, 48, colors.text], [71, 71, colors.textDisabled]]);
  });

  test.each([{ level: null }, { level: Number.NaN }, { value: undefined, level: true }, { rotation: Infinity }])(
    'that is unknown is neither empty nor full: %o',
    async (props) =>
      expectColors(await showPlan(<SvgPart id="tank" {...props} />), [
        [20, 20, colors.textDisabled],
        [20, 80, colors.textDisabled],
        [30, 50, colors.text],
      ]),
  );
});

describe('a drawing', () => {
  test('does not mirror', async () => {
    const element = (
      <Svg src={plan} width="100%">
        <SvgPart id="tank" level={0.5} levelFrom="left" />
        <SvgPart id="arm" alignItems="center">
          <Label>1</Label>
        </SvgPart>
      </Svg>
    );
    const mirrored = await show(<LocaleProvider locale="he">{element}</LocaleProvider>);
    expect(samePixels(mirrored.picture(), (await show(element)).picture())).toBe(true);
  });

  test('can be swapped for one with other ids', async () => {
    const screen = await showPlan(<SvgPart id="tank" color="ok" />);
    await screen.rerender(
      <Svg src={mixer}>
        <SvgPart id="liquid" color="#ff0000" />
      </Svg>,
    );
    expectColors(screen, [[170, 100, '#ff0000']]);
  });

  test('draws the rest once', () => {
    const view = mixer.view({ width: 400, height: 220, color: '#ffffff', fontAt: () => builtInFont('Ascii9x13') });
    const imagesIn = (nodes) => nodes.flatMap((node) => (node.children ? imagesIn(node.children) : [node.image]));
    const [before, after] = [0, 30].map((rotation) => imagesIn(view.nodes(new Map([['fan', { rotation }]]))));
    expect(after.filter((image) => !before.includes(image))).toHaveLength(1);
  });

  test('has no reader or painter in an app until one is loaded', async () => {
    const { metafile } = await build({
      entryPoints: [fileURLToPath(new URL('../src/index.ts', import.meta.url))],
      bundle: true,
      write: false,
      metafile: true,
      format: 'esm',
      platform: 'node',
      logLevel: 'silent',
      plugins: [
        {
          name: 'own',
          setup: (bundle) =>
            bundle.onResolve({ filter: /^[^.#/]/ }, ({ path }) =>
              path.startsWith('@blitkit') ? undefined : { external: true },
            ),
        },
      ],
    });
    const reached = new Set(Object.values(metafile.outputs).map(({ entryPoint }) => entryPoint));
    for (const file of reached)
      for (const { path, kind } of metafile.inputs[file]?.imports ?? [])
        if (kind !== 'dynamic-import') reached.add(path);
    const ofSvg = [...reached].filter((path) => /scene\/src\/svg\/|^(saxes|css-|colord)/.test(path));
    expect(ofSvg.map((path) => path.split('/').at(-1)).sort()).toEqual(['limits.ts', 'load-svg.ts']);
  });
});

describe('once warm', () => {
  const live = (props) => (
    <Svg src={mixer} flex={1}>
      <SvgPart {...props} />
    </Svg>
  );

  test.each(['pump', 'heater', 'liquid', 'outlet', 'fan'])('recolouring the %s costs at most 100 bytes', async (id) => {
    const screen = await show(live({ id }));
    for (let i = 0; i < 12; i++) {
      const update = await screen.rerender(live({ id, tone: i % 2 ? 'ok' : 'danger' }));
      if (i >= 6) update.assertBudget(100);
      expect(update.bytes).toBeGreaterThan(0);
    }
  });

  test('each step of a fan costs at most 100 bytes', async () => {
    const screen = await show(live({ id: 'fan', spin: true }));
    await screen.advance(3000);
    const { frames } = await screen.advance(1000);
    expect(frames).toHaveLength(12);
    expect(Math.max(...frames.map(({ bytes }) => bytes))).toBeLessThanOrEqual(100);
  });

  test.each([
    ['a step of a fan', { id: 'fan', spin: true }, 83],
    ['a step of flow in a pipe with four legs', { id: 'inlet', flow: true }, 125],
  ])('%s', async (_name, props, step) => {
    const screen = await show(live(props));
    await screen.advance(36 * step);
    const { operations, bytes } = await screen.advance(step);
    expect(`${operations}\n= ${bytes} bytes`).toMatchSnapshot();
  });
});

test("a part's shadow goes with it, and a live part casts none on its own group", async () => {
  const card =
    await parseSvg(`<svg viewBox="0 0 100 100"><filter id="f" width="2"><feDropShadow dx="10" dy="0" stdDeviation="0" flood-color="#f00"/></filter>
    <g id="card" filter="url(#f)"><rect width="80" height="80" fill="#fff"/><rect id="lamp" x="10" y="10" width="20" height="20"/></g></svg>`);
  const showing = (props) => (
    <Svg src={card}>
      <SvgPart {...props} />
    </Svg>
  );
  const screen = await show(showing({ id: 'lamp', color: '#0000ff' }));
  expectColors(screen, [
    [20, 20, '#0000ff'],
    [35, 20, '#ffffff'],
    [85, 20, '#ff0000'],
  ]);
  await screen.rerender(showing({ id: 'card', hidden: true }));
  expectColors(screen, [[85, 20, BACK]]);
});

test('parts at one rate step in the same frame, for as long as any is left', async () => {
  const spinning = (ids) => (
    <Svg src={plan}>
      {ids.map((id) => (
        <SvgPart key={id} id={id} spin={0.5} />
      ))}
    </Svg>
  );
  const screen = await show(spinning(['arm', 'hinged', 'pump']));
  expect((await screen.advance(1010)).frames).toHaveLength(6);
  await screen.rerender(spinning(['hinged']));
  expect((await screen.advance(1000)).frames).toHaveLength(6);
});

test('a fan of three blades turns about its hub', async () => {
  const at = async (rotation) =>
    (
      await show(
        <Svg src={mixer}>
          <SvgPart id="fan" rotation={rotation} />
        </Svg>,
      )
    ).picture().pixels;
  const [still, turned] = [await at(0), await at(120)];
  expect(still.filter((pixel, i) => Math.abs((pixel & 255) - (turned[i] & 255)) > 24)).toHaveLength(0);
});
