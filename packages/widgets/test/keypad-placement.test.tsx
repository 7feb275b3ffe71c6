import { Box, NumberField, Overlay, TextField, Toast } from 'blitkit/widgets';
import { describe, expect, test } from 'vitest';
import { crisp, show } from './helpers.tsx';

const options = { theme: crisp };

describe.each([
  ['480x272', 0],
  ['320x240', 0],
  ['480x272', 90],
])('on %s at %i degrees', (panel, rotation) => {
  const banner = (placement) => (
    <Overlay placement={placement} priority={30} width="100%" height={44} background="danger" testId="over" />
  );
  const OVERLAYS = {
    'top banner': banner('top'),
    'bottom banner': banner('bottom'),
    toast: (
      <Toast testId="over" effect="none">
        Saved
      </Toast>
    ),
  };

  test.each([
    [NumberField, 1, '0'],
    [TextField, '', 'Space'],
  ])('nothing that appears moves or covers the keys or the entry (%#)', async (Input, value, key) => {
    const page = (over) => [<Input key={1} label="Level" value={value} />, <Box key={2}>{over}</Box>];
    const screen = await show(page(), { ...options, display: { panel, rotation } });
    await screen.tap('Level');
    const keys = () =>
      screen.getAllByRole('button').map(({ rect }) => [rect, screen.colorAt({ x: rect.x + 2, y: rect.y + 2 })]);
    const before = keys();
    for (const over of Object.values(OVERLAYS)) {
      await screen.rerender(page(over));
      expect(keys()).toEqual(before);
      await screen.tap(key);
      await screen.tap(screen.getByTestId('entry'));
      expect(screen.getByTestId('over').rect.height).toBeGreaterThanOrEqual(40);
      await screen.rerender(page());
      expect(keys()).toEqual(before);
    }
    expect(screen.getByTestId('entry').text).toBe(key === '0' ? '000' : '   ');
  });

  test('a long reason fits, beside the name of the field, and moves no key', async () => {
    const reason = 'The stop level must be below the start level';
    const screen = await show(<NumberField label="Stop level" value={1} validate={() => reason} />, {
      display: { panel, rotation },
    });
    await screen.tap('Stop level');
    const key = screen.getByRole('button', { name: '7' });
    const { rect } = key;
    await screen.type('5\n');
    expect([key.rect, screen.getByRole('alert').text, screen.getAllByText('Stop level').length]).toEqual([
      rect,
      reason,
      2,
    ]);
    screen.assertNoCutText();
  });

  test("a refused write's reason fits beside its field", async () => {
    const refuse = () => Promise.reject(new Error('The controller is in local mode and refused the value'));
    const screen = await show(<NumberField label="Level" value={1} onChange={refuse} margin={8} />, {
      display: { panel, rotation },
    });
    await screen.tap('Level');
    await screen.type('5\n');
    expect(screen.getByRole('alert').text).toMatch(/^The controller/);
    screen.assertNoCutText();
  });
});

test('a toast goes back to its place when the keypad closes', async () => {
  const screen = await show(
    [
      <NumberField key={1} label="Level" value={1} />,
      <Toast key={2} duration={Infinity}>
        Saved
      </Toast>,
    ],
    options,
  );
  const { rect } = screen.getByRole('status');
  await screen.tap('Level');
  expect(screen.getByRole('status').rect.y).toBe(0);
  await screen.tap('Cancel');
  expect(screen.getByRole('status').rect).toEqual(rect);
});
