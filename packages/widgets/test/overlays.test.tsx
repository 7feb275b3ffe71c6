import { Box, Button, Dialog, Label, NumberField, Overlay, Select, Tab, Tabs, Toast } from 'blitkit/widgets';
import { describe, expect, test } from 'vitest';
import { crisp, deferred, samePixels, show } from './helpers.tsx';

const options = { theme: crisp };
const MIDDLE = { x: 240, y: 136 };
const RED = '#ff0000';
const page = (overlays) => (
  <>
    <Box flex={1} background="#0000ff" />
    {overlays}
  </>
);
const red = ({ key, ...props } = {}) => <Overlay key={key} width={100} height={60} background={RED} {...props} />;
const touchesMain = ({ operations }) => /\bmain\b/.test(operations.replace(/ from main.*/g, ''));

async function colorsOver(screen, milliseconds, point = MIDDLE) {
  const colors = new Set();
  let bytes = 0;
  for (let time = 0; time < milliseconds; time += 125) {
    bytes += (await screen.advance(125)).bytes;
    colors.add(screen.colorAt(point));
  }
  return { colors, bytes };
}

describe('on the PIP layer, an overlay', () => {
  test('opens, moves and closes without repainting what is below', async () => {
    const screen = await show(page(red({ open: false })), options);
    const opened = await screen.rerender(page(red()));
    expect(screen.colorAt(MIDDLE)).toBe(RED);
    const moved = await screen.rerender(page(red({ x: 0, y: 0 })));
    expect([screen.colorAt({ x: 0, y: 0 }), screen.colorAt(MIDDLE)]).toEqual([RED, '#0000ff']);
    const closed = await screen.rerender(page(red({ open: false })));
    expect([opened, moved, closed].map(touchesMain)).toEqual([false, false, false]);
    expect([...moved.frames, ...closed.frames].flatMap(({ operations }) => operations.map(({ kind }) => kind))).toEqual(
      ['pip', 'pip'],
    );
  });

  test.each([
    ['blink', 2],
    ['blinkInverted', 2],
    ['pulse', 4],
  ])('does %s with no traffic and no timer', async (effect, shades) => {
    const screen = await show(page(red({ effect })), options);
    const { colors, bytes } = await colorsOver(screen, 1250);
    expect(colors.size).toBeGreaterThanOrEqual(shades);
    expect([bytes, screen.clock.pendingTimers]).toEqual([0, 0]);
  });

  test('fades in and out by itself, taking no input once it is closing', async () => {
    const log = [];
    const fading = (open) =>
      page(
        red({
          open,
          effect: 'fade',
          period: 1000,
          children: <Button onPress={() => log.push('press')} variant="plain" flex={1} name="In" />,
        }),
      );
    const screen = await show(fading(false), options);
    await screen.rerender(fading(true));
    const { colors, bytes } = await colorsOver(screen, 1250);
    expect([colors.size, bytes]).toEqual([8, 0]);
    expect(screen.colorAt(MIDDLE)).toBe(RED);
    await screen.rerender(fading(false));
    await screen.tap(MIDDLE);
    expect((await screen.advance(500)).bytes).toBe(0);
    expect([RED, '#0000ff']).not.toContain(screen.colorAt(MIDDLE));
    await screen.advance(600);
    expect([log, screen.colorAt(MIDDLE), screen.queryByRole('button'), screen.clock.pendingTimers]).toEqual([
      [],
      '#0000ff',
      undefined,
      0,
    ]);
  });

  test('shows what is below through round corners', async () => {
    const screen = await show(page(red({ x: 0, y: 0, radius: 10 })), options);
    expect(new Set(screen.picture().pixels)).toEqual(new Set([0xff0000, 0x0000ff]));
    expect(screen.colorAt({ x: 0, y: 0 })).toBe('#0000ff');
  });
});

describe('in software, an overlay', () => {
  test('looks just as it does on the PIP layer', async () => {
    const dialog = (
      <Dialog title="Stop?" onClose={() => {}}>
        It will take a minute.
      </Dialog>
    );
    const blinker = <Overlay x={0} y={0} width={8} height={8} effect="blink" opacity={0} />;
    const screen = await show(page(dialog));
    const inHardware = screen.picture();
    expect(screen.display.scene.pip.width).toBe(320);
    await screen.rerender(
      page(
        <>
          {dialog}
          {blinker}
        </>,
      ),
    );
    expect(screen.display.scene.pip.width).toBe(8);
    expect(samePixels(screen.picture(), inHardware)).toBe(true);
  });

  test('that does not fit still blinks and takes input', async () => {
    const log = [];
    const screen = await show(
      page(red({ effect: 'blink', children: <Button onPress={() => log.push('press')}>Go</Button> })),
      { ...options, display: { format: 'rgb888' } },
    );
    expect((await colorsOver(screen, 1000, { x: 240, y: 160 })).colors).toEqual(new Set([RED, '#0000ff']));
    await screen.tap('Go');
    await screen.rerender(page());
    expect([log, screen.clock.pendingTimers]).toEqual([['press'], 0]);
  });

  test('is still translucent when it alone does not fit', async () => {
    const screen = await show(page(red({ opacity: 0.5 })), {
      onWarning: () => {},
      ...options,
      display: { format: 'rgb888' },
    });
    expect(screen.colorAt(MIDDLE)).toMatch(/^#(7f|80)00(7f|80)$/);
  });
});

describe('priorities', () => {
  test('an alarm banner stays visible and pressable above a dialog that opens later', async () => {
    const log = [];
    const app = (asking) => (
      <>
        <Button onPress={() => log.push('page')}>Page</Button>
        {red({ priority: 30, children: <Button onPress={() => log.push('alarm')}>Ack</Button> })}
        <Dialog open={asking} title="Sure?" height={150} onClose={() => log.push('close')} />
      </>
    );
    const screen = await show(app(false), options);
    await screen.rerender(app(true));
    expect(screen.colorAt({ x: 240, y: 160 })).toBe(RED);
    await screen.tap('Ack');
    await screen.tap({ x: 5, y: 5 });
    await screen.tap('OK');
    expect(log).toEqual(['alarm', 'close']);
  });

  test('banners stack, and a keypad opens in the room that they leave, and stays there', async () => {
    const banner = (priority, open) => (
      <Overlay open={open} priority={priority} placement="top" width="100%" height={30} testId={`banner ${priority}`} />
    );
    const app = (open) => (
      <>
        <NumberField label="Level" value={1} marginTop={100} />
        {banner(30, open)}
        {banner(40, open)}
      </>
    );
    const screen = await show(app(true), options);
    await screen.tap('Level');
    const keypad = screen.getByRole('dialog');
    const opened = keypad.rect;
    expect([screen.getByTestId('banner 30').rect.y, keypad.rect.y, keypad.rect.height]).toEqual([30, 60, 212]);
    screen.assertNoCutText();
    await screen.rerender(app(false));
    expect(keypad.rect).toEqual(opened);
  });

  test('among equals the later is on top, and a toast beside a dialog leaves it the PIP layer', async () => {
    const screen = await show(
      page([red({ key: 'a', open: false }), red({ key: 'b', background: '#00ff00' })]),
      options,
    );
    await screen.rerender(page([red({ key: 'a' }), red({ key: 'b', background: '#00ff00' })]));
    expect(screen.colorAt(MIDDLE)).toBe(RED);
    await screen.rerender(page([red({ key: 'a' }), <Toast key="t">Saved</Toast>]));
    expect(screen.display.scene.pip.width).toBe(100);
  });

  test('gives the PIP layer up to a dialog, whose pixels then stay there while it is closed', async () => {
    const screenWith = (open, x = 0) =>
      page([
        <Overlay key="banner" x={x} y={0} width={400} height={30} priority={30} background="#ff0000" />,
        <Dialog key="dialog" open={open} title="Stop the line?" onClose={() => {}} />,
      ]);
    const screen = await show(screenWith(false));
    const closed = screen.picture();
    expect(screen.display.scene.pip.width).toBe(400);
    await screen.rerender(screenWith(true));
    expect(screen.display.scene.pip.width).toBe(320);
    const open = screen.picture();
    for (const isOpen of [false, true, false]) {
      expect((await screen.rerender(screenWith(isOpen))).bytes).toBeLessThan(60);
      expect(samePixels(screen.picture(), isOpen ? open : closed)).toBe(true);
    }
    await screen.rerender(screenWith(false, 10));
    expect(screen.display.scene.pip.width).toBe(400);
  });

  test('an editor opens above the overlay that it is in, and an inactive tab shows no overlay', async () => {
    const screen = await show(
      <Tabs>
        <Tab title="A">
          <Dialog priority={50}>
            <Select label="Mode" value="x" options={['x', 'y']} />
          </Dialog>
        </Tab>
        <Tab title="B">
          <Dialog priority={99} title="Never" />
        </Tab>
      </Tabs>,
      options,
    );
    await screen.tap('Mode');
    await screen.tap('y');
    expect([screen.queryByRole('listbox'), screen.queryByText('Never')]).toEqual([undefined, undefined]);
  });
});

describe('Dialog', () => {
  test('waits for an asynchronous confirmation, and shows why it failed', async () => {
    const answer = deferred();
    let calls = 0;
    const confirm = () => {
      calls++;
      return answer.promise;
    };
    const screen = await show(<Dialog title="Stop?" onClose={() => {}} onConfirm={confirm} />, {
      ...options,
      locale: { tag: 'fr', words: { cancel: 'Annuler' } },
    });
    await screen.tap('OK');
    await screen.tap('OK');
    await screen.act(() => answer.reject(new Error('Locked out')));
    expect([calls, screen.texts()]).toEqual([1, ['Stop?', 'Locked out', 'Annuler', 'OK']]);
  });

  test('scrolls a long text and keeps its buttons on screen', async () => {
    const screen = await show(
      <Dialog title="Terms" onClose={() => {}}>
        {'Many words. '.repeat(100)}
        <Label>End</Label>
      </Dialog>,
    );
    screen.assertNoCutText();
    await screen.turnTo('OK');
    expect([screen.getByText('End').visible, screen.focused.visible]).toEqual([true, true]);
  });
});

describe('Toast', () => {
  test('goes after its time, which new text restarts, and then leaves the screen idle', async () => {
    const log = [];
    const toast = (text) => (
      <Toast duration={1000} onClose={() => log.push(text)}>
        {text}
      </Toast>
    );
    const screen = await show(toast('One'), options);
    await screen.advance(900);
    await screen.rerender(toast('Two'));
    await screen.advance(999);
    expect(log).toEqual([]);
    await screen.advance(400);
    expect([log, screen.queryByRole('status'), screen.clock.pendingTimers]).toEqual([['Two'], undefined, 0]);
    await screen.rerender(toast('Three'));
    expect(screen.getByRole('status').text).toBe('Three');
  });

  test('goes on a tap, keeping its words while it fades, and takes no focus', async () => {
    const screen = await show(<Toast duration={Infinity}>Saved</Toast>, options);
    await screen.turn(1);
    expect(screen.focused).toBeUndefined();
    await screen.tap('Saved');
    await screen.rerender(<Toast open={false} />);
    expect([screen.texts(), screen.display.scene.pip.effect]).toEqual([['Saved'], 'fadeOut']);
  });
});
