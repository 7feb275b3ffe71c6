import { definePlant, defineSimulation, defineTags } from 'blitkit/plant';
import {
  createHistory,
  Gauge,
  Label,
  Lamp,
  Navigator,
  Readout,
  Row,
  Simulate,
  Tab,
  Tabs,
  Trend,
  useTag,
} from 'blitkit/widgets';
import { createRef, Profiler } from 'react';
import { expect, test } from 'vitest';
import { samePixels, show } from './helpers.tsx';
import { describeScene } from './random-widgets.ts';

/** Each gives the tree with its content shown or hidden, and may have to steer it as well. */
const PAGERS = {
  Tabs: (content) => ({ tree: (shown) => tabs(content, shown) }),
  'Tabs inside Tabs': (content) => ({ tree: (shown) => tabs(tabs(content, true), shown) }),
  Navigator(content) {
    const [ref, pages] = [createRef(), { first: () => content, second: () => null }];
    return {
      tree: () => <Navigator ref={ref} pages={pages} />,
      steer: (shown) => (shown ? ref.current.back() : ref.current.push('second')),
    };
  },
};

function tabs(content, shown) {
  return (
    <Tabs value={shown ? 'a' : 'b'}>
      <Tab title="a">{content}</Tab>
      <Tab title="b" />
    </Tabs>
  );
}

async function open(pager, contentOf) {
  const tags = defineTags({ heat: { label: 'Heat', decimals: 0 }, burner: { type: 'boolean' } });
  const history = createHistory();
  history.add(0, { heat: 20 });
  let run;
  const onStart = (started) => {
    run = started;
  };
  const simulation = defineSimulation(definePlant({ tags }), { initial: { heat: 20, burner: false }, onStart });
  const commits = [];
  const { tree, steer } = pager(
    <Profiler id="page" onRender={() => commits.push('page')}>
      {contentOf(tags, history)}
    </Profiler>,
  );
  const whole = (shown) => <Simulate simulation={simulation}>{tree(shown)}</Simulate>;
  const screen = await show(whole(true));
  return {
    screen,
    commits,
    setShown: (shown) => (steer ? screen.act(() => steer(shown)) : screen.rerender(whole(shown))),
    heatTo: (heat) =>
      screen.act(() => {
        run.set(tags.heat, heat);
        run.set(tags.burner, heat > 50);
        history.add(heat * 100, { heat });
      }),
  };
}

const displays = (tags, history) => (
  <Row flex={1}>
    <Readout tag={tags.heat} />
    <Gauge value={5} setpoint={tags.heat} />
    <Lamp tag={tags.burner} />
    <Trend history={history} series={[{ key: 'heat' }]} />
  </Row>
);

test.each(Object.keys(PAGERS))(
  'displays on a hidden page of %s do not render, and are right in the first frame that shows them',
  async (name) => {
    const [hidden, watched] = [await open(PAGERS[name], displays), await open(PAGERS[name], displays)];
    await hidden.setShown(false);
    hidden.commits.length = 0;
    for (const heat of [40, 60, 85]) for (const each of [hidden, watched]) await each.heatTo(heat);
    expect(hidden.commits).toEqual([]);
    expect(watched.commits.length).toBeGreaterThan(3);

    const { frames } = await hidden.setShown(true);
    expect(frames.map(({ scene }) => describeScene(scene))).toEqual([describeScene(watched.screen.display.scene)]);
    for (const each of [hidden, watched]) await each.heatTo(90);
    expect(hidden.screen.texts()).toContain('90');
    expect(samePixels(hidden.screen.picture(), watched.screen.picture())).toBe(true);
  },
);

test("an app's own component goes on following a tag on a hidden page", async () => {
  const seen = [];
  function Watcher({ tag }) {
    seen.push(useTag(tag).value);
    return <Label>watching</Label>;
  }
  const { setShown, heatTo } = await open(PAGERS.Tabs, ({ heat }) => <Watcher tag={heat} />);
  await setShown(false);
  await heatTo(70);
  expect(seen.at(-1)).toBe(70);
});
