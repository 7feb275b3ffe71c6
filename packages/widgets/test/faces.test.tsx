import { Button, createTheme, Dialog, Overlay, RadioGroup, ScrollView, Switch, themes } from 'blitkit/widgets';
import { expect, test } from 'vitest';
import { crisp, samePixels, show } from './helpers.tsx';

test('a theme supplies one face, and keeps the others', async () => {
  const button = ({ pressed }) => ({ background: pressed ? '#00ff00' : '#ff0000', color: 'text', radius: 0 });
  const own = createTheme(crisp, { faces: { button } });
  const theme = createTheme(own, { faces: { switch: { width: 70, radius: 0, outlined: false, words: true } } });
  const screen = await show([<Button key="a">Go</Button>, <Switch key="b" value />], { theme });
  expect([screen.colorAt({ x: 2, y: 2 }), screen.texts()]).toEqual(['#ff0000', ['Go', 'On']]);
  await screen.pointerDown('Go');
  expect(screen.colorAt({ x: 2, y: 2 })).toBe('#00ff00');
});

test('lineArt picks the faces of a theme that was written by hand', async () => {
  const screen = await show(<Switch value={false} />, { theme: { ...themes.dark, lineArt: true } });
  expect(screen.texts()).toEqual(['Off']);
});

test.each([
  [{ buton: {} }, /face's name cannot be "buton"/],
  [{ button: {} }, /button face cannot be an object; use a function/],
  [{ switch: { width: 3 } }, /switch face .* such as \{"width":46/],
])('the faces %j are refused', (faces, message) => {
  expect(() => createTheme('dark', { faces })).toThrow(message);
});

test.each([
  [Button, { variant: 'danger' }, { tone: 'danger' }, {}],
  [Dialog, { danger: true }, { tone: 'danger' }, { onConfirm() {} }],
  [RadioGroup, { horizontal: true }, { orientation: 'horizontal' }, { options: ['a', 'b'] }],
  [ScrollView, { horizontal: true }, { orientation: 'horizontal' }, { children: <Button>Go</Button> }],
])('a deprecated prop draws what its successor does (%#)', async (Component, old, conventional, props) => {
  const screen = await show(null, { theme: crisp });
  const pictures = [];
  for (const more of [{}, old, conventional]) {
    await screen.rerender(<Component {...props} {...more} />);
    pictures.push(screen.picture());
  }
  expect([samePixels(pictures[0], pictures[1]), samePixels(pictures[1], pictures[2])]).toEqual([false, true]);
});

test.each(['onClose', 'onDismiss'])("Escape calls an Overlay's %s", async (name) => {
  const causes = [];
  const screen = await show(<Overlay modal width={9} height={9} {...{ [name]: (cause) => causes.push(cause) }} />);
  await screen.press('Escape');
  expect(causes).toEqual(['escape']);
});

test('an input can have a name that it does not show', async () => {
  const screen = await show(<Switch label="Pump" showLabel={false} value />, { theme: crisp });
  expect([screen.texts(), screen.getByRole('switch').name]).toEqual([[], 'Pump']);
});
