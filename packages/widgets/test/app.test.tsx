import { BusError, Emulator, ManualClock } from 'blitkit/driver';
import { liveLayoutNodes, render } from 'blitkit/testing';
import {
  Box,
  Button,
  createStore,
  ErrorBoundary,
  Label,
  RadioGroup,
  Row,
  run,
  Slider,
  Switch,
  Tab,
  Tabs,
  useStore,
} from 'blitkit/widgets';
import { useEffect, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { crisp, deferred, pressLog, samePixels, show } from './helpers.tsx';

const options = { theme: crisp };

function Counter() {
  const [count, setCount] = useState(0);
  return <Button onPress={() => setCount(count + 1)}>Count {count}</Button>;
}

/** A transport that is no Emulator, as hardware is not. */
function wire(emulator, before = () => {}) {
  const transport = {
    batches: 0,
    closed: false,
    async run(steps) {
      transport.batches++;
      await before();
      return emulator.run(steps);
    },
    async close() {
      transport.closed = true;
    },
  };
  return transport;
}

describe('the store', () => {
  test('renders only the components whose part changed, even if the selector makes a new array', async () => {
    const store = createStore({ pumps: [1, 2, 3], level: 0 });
    let renders = 0;
    function Odd() {
      renders++;
      return <Label>{useStore(store, (state) => state.pumps.filter((pump) => pump % 2)).join()}</Label>;
    }
    const screen = await show(<Odd />, options);
    await screen.act(() => store.update((draft) => draft.level++));
    expect(renders).toBe(1);
    await screen.act(() => store.update((draft) => draft.pumps.push(5)));
    expect([renders, screen.texts()]).toEqual([2, ['1,3,5']]);
  });

  test('is frozen, is unchanged by a recipe that throws, and tells every listener though one throws', () => {
    const store = createStore({ deep: { value: 1 } });
    const seen = [];
    const fail = () => {
      throw new Error('no');
    };
    expect(() => store.get().deep.value++).toThrow(TypeError);
    expect(() => store.update((draft) => fail(draft.deep.value++))).toThrow('no');
    store.subscribe(fail);
    store.subscribe((state) => seen.push(state.deep.value));
    expect(() => store.update((draft) => draft.deep.value++)).toThrow('no');
    expect(seen).toEqual([2]);
  });
});

describe('faults', () => {
  function Gauge({ broken }) {
    if (broken) throw new Error('no sensor');
    return <Label>4.2 bar</Label>;
  }
  const Page = (props) => (
    <Row>
      <Gauge {...props} />
    </Row>
  );

  test('a throwing component is named, leaves the last good picture, and makes the app unhealthy until it is rendered again', async () => {
    const screen = await show(<Page />, options);
    const health = [];
    screen.app.on('health', (healthy) => health.push(healthy));
    const good = screen.picture();
    await expect(screen.rerender(<Page broken />)).rejects.toThrow('Gauge (in Row, in Page): no sensor');
    expect(samePixels(screen.picture(), good)).toBe(true);
    await screen.rerender(<Counter />);
    await screen.tap('Count 0');
    expect([health, screen.texts()]).toEqual([[false, true], ['Count 1']]);
  });

  test('an error boundary keeps the rest running, and can try again', async () => {
    const errors = [];
    const page = (broken) => (
      <>
        <Counter />
        <ErrorBoundary fallback={(error, retry) => <Button onPress={retry}>{error.message}</Button>}>
          <Gauge broken={broken} />
        </ErrorBoundary>
      </>
    );
    const screen = await show(page(true), { ...options, onError: (error) => errors.push(error.message) });
    await screen.tap('Count 0');
    await screen.rerender(page(false));
    await screen.tap('no sensor');
    expect([screen.texts(), errors]).toEqual([['Count 1', '4.2 bar'], ['Gauge (in ErrorBoundary): no sensor']]);
  });

  test('a handler that throws or rejects is reported, and input goes on', async () => {
    const errors = [];
    const log = [];
    const boom = () => {
      throw new Error('boom');
    };
    const screen = await show(
      <>
        <Button onPressIn={boom} onPressOut={() => log.push('out')} onPress={async () => boom()}>
          Bad
        </Button>
        <Switch label="Worse" value={false} onChange={boom} />
        <Counter />
      </>,
      { ...options, onError: (error) => errors.push(error.message) },
    );
    for (const name of ['Bad', 'Worse', 'Count 0']) await screen.tap(name);
    expect(errors).toEqual([
      'onPressIn of button "Bad" threw: boom',
      'onPress of button "Bad" threw: boom',
      'onChange of a control threw: boom',
    ]);
    expect([log, screen.getByRole('switch').commitStatus, screen.texts().at(-1)]).toEqual([
      ['out'],
      'failed',
      'Count 1',
    ]);
  });

  test.each([
    [() => <Box>Hello</Box>, 'the text "Hello" is outside a Label; write <Label>Hello</Label>'],
    [
      () => (
        <Label>
          <Box />
        </Label>
      ),
      'a Label can hold only text',
    ],
    [() => <div />, '<div> is not a blitkit component'],
    [() => <Row alignItems="middle" />, 'Row: alignItems cannot be "middle"; use one of "flex-start", "center"'],
    [() => <Box width={Number.NaN} />, 'width cannot be NaN; use a number of pixels from 0 up'],
    [() => <Box padding="8px" />, 'padding cannot be "8px"'],
    [() => <Box backgroundColor="#000000" />, 'there is no prop named backgroundColor; use background'],
    [() => <Box background="red" />, 'background cannot be "red"; use "#rrggbb" or one of background, surface'],
    [() => <Label font="Comic" />, 'unknown font "Comic"; use one of small, body'],
    [() => <Button variant="big" />, 'variant cannot be "big"; use one of "default"'],
    [() => <Button onPress="go" />, 'onPress cannot be "go"; use a function'],
    [() => <Slider value={1} min={5} max={2} />, 'min (5) is above max (2)'],
    [() => <Switch />, 'value cannot be undefined; use true or false'],
    [() => <RadioGroup options={['a', 'a']} />, 'two options have the value "a"'],
    [
      () => (
        <Tabs>
          <Box />
        </Tabs>
      ),
      'Tabs takes only Tab elements',
    ],
    [
      () => (
        <Tabs value="b">
          <Tab title="a" />
        </Tabs>
      ),
      'value cannot be "b"; use one of "a"',
    ],
  ])('mistake %# says how to fix it', async (element, message) => {
    await expect(render(element(), options)).rejects.toThrow(message);
  });

  test.each([
    [{ theme: 'blue' }, 'theme cannot be "blue"'],
    [{ locale: 'de_DE!' }, 'locale cannot be "de_DE!"'],
    [{ locale: { tag: 'de', words: { okay: 'Gut' } } }, `a word's name cannot be "okay"`],
    [{ input: { hitSlop: -1 } }, 'input.hitSlop cannot be -1'],
    [{ fonts: { big: 'big.ttf' } }, 'fonts.big is "big.ttf", not a font'],
    [{ panel: '320x240' }, `an option's name cannot be "panel"`],
  ])('the option %j is refused', async (bad, message) => {
    await expect(run(null, bad)).rejects.toThrow(message);
  });

  test('a first render that throws closes the device and frees the layout', async () => {
    const device = wire(new Emulator());
    const before = liveLayoutNodes();
    await expect(run(<Page broken />, { device })).rejects.toThrow('no sensor');
    expect([device.closed, liveLayoutNodes()]).toEqual([true, before]);
  });

  test('a malformed input event is refused', async () => {
    const { app } = await show(null, options);
    expect(() => app.input({ type: 'pointer', phase: 'down', x: Number.NaN, y: 0 })).toThrow(
      "a pointer event's x cannot be NaN",
    );
    expect(() => app.input({ type: 'wheel' })).toThrow('unknown input event type "wheel"');
  });
});

describe('on hardware', () => {
  async function start(element, more = {}, before = undefined) {
    const clock = new ManualClock();
    const emulator = new Emulator({ strict: true, clock });
    const device = wire(emulator, before);
    const errors = [];
    const app = await run(element, {
      ...options,
      device,
      clock,
      closeOnSignals: false,
      onError: (error) => errors.push(error),
      ...more,
    });
    const touch = (phase) => app.input({ type: 'pointer', phase, x: 20, y: 20 });
    const wait = (milliseconds) => clock.advance(milliseconds, () => app.settle());
    return { app, clock, emulator, device, errors, touch, wait };
  }

  test('the health check runs by default and feeds a heartbeat, which a crash stops; on an emulator nothing runs', async () => {
    const { app, wait } = await start(<Counter />);
    let beats = 0;
    app.on('heartbeat', () => beats++);
    await wait(3000);
    app.render(<Box>crash</Box>);
    await wait(3000);
    expect(beats).toBe(3);
    await app.close();
    expect((await show(<Counter />)).clock.pendingTimers).toBe(0);
  });

  test('touches are ignored while the picture is in doubt, and the state survives', async () => {
    const { app, emulator, errors, touch, wait } = await start(<Counter />);
    const tap = async () => {
      touch('down');
      touch('up');
      await app.settle();
    };
    await tap();
    const counted = emulator.picture();
    emulator.faults.unplugged = true;
    await wait(1000);
    expect([app.healthy, errors[0]]).toEqual([false, expect.any(BusError)]);
    await tap();
    touch('down');
    emulator.faults.unplugged = false;
    emulator.glitch({ scrambleMemory: true });
    await wait(3000);
    touch('up');
    await app.settle();
    expect([app.healthy, samePixels(emulator.picture(), counted)]).toEqual([true, true]);
    await app.close();
  });

  test('the waking touch, push or turn does nothing else', async () => {
    const { log, handlers } = pressLog();
    const light = [];
    const screen = await show(<Button {...handlers}>Go</Button>, {
      input: { showFocus: true },
      display: { backlight: (on) => light.push(on) },
    });
    for (const wake of [
      () => screen.tap('Go'),
      () => screen.keyDown('Enter').then(() => screen.press()),
      () => screen.turn(1),
    ]) {
      await screen.act(() => screen.display.sleep());
      await wake();
      expect([screen.display.asleep, light.at(-1), log]).toEqual([false, true, []]);
    }
    await screen.tap('Go');
    expect(log).toEqual(['in', 'out', 'press']);
  });

  test('warnings from start-up are passed on', async () => {
    const warnings = [];
    const app = await run(null, {
      device: new Emulator({ model: 's1d13l01' }),
      closeOnSignals: false,
      onWarning: (warning) => warnings.push(warning),
    });
    await app.close();
    expect(warnings.join()).toMatch(/blitter/);
  });

  test('updates merge while the bus is slow', async () => {
    let gate;
    const store = createStore(0);
    const Value = () => <Label>{useStore(store)}</Label>;
    const { app, device } = await start(<Value />, {}, () => gate?.promise);
    const before = device.batches;
    gate = deferred();
    for (let value = 1; value <= 50; value++) {
      store.set(value);
      await new Promise(setImmediate);
    }
    gate.resolve();
    await app.settle();
    expect(device.batches - before).toBe(2);
    expect(JSON.stringify(app.display.scene)).toContain('"text":"50"');
    await app.close();
  });

  test('closing unmounts, leaves the exit screen and closes the device, even from an effect', async () => {
    const log = [];
    function Leaving({ close }) {
      useEffect(() => () => log.push('unmounted'), []);
      useEffect(() => void close?.(), [close]);
      return null;
    }
    const { app, clock, emulator, device } = await start(<Leaving />, {
      exitScreen: <Box flex={1} background="#ff0000" />,
    });
    app.render(<Leaving close={() => app.close()} />);
    await app.closed;
    expect([log, emulator.picture().pixels[0], device.closed, app.healthy, clock.pendingTimers]).toEqual([
      ['unmounted'],
      0xff0000,
      true,
      false,
      0,
    ]);
    expect(() => app.render(null)).toThrow('the app is closed');
  });
});
