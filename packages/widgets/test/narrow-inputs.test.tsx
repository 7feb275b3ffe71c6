import { Checkbox, NumberField, Select, Slider, Stepper, Switch } from 'blitkit/widgets';
import { describe, expect, test } from 'vitest';
import { samePixels, show } from './helpers.tsx';

const SMALL = { display: { panel: '320x240' } };
const lastNumber = (screen) => Number.parseFloat(screen.texts().findLast((text) => /\d/.test(text)));

describe.each([
  ['Slider', Slider, { unit: 'bar' }],
  ['Stepper', Stepper, { unit: 'bar' }],
  ['NumberField', NumberField, { unit: 'bar', decimals: 1 }],
  ['Select', Select, { options: ['Low', 'High'] }],
])('%s', (_, Input, props) => {
  const input = (value) => <Input label="Pressure" value={value} margin={8} {...props} />;

  test('shows any number so that it reads as that number, and is as before afterwards', async () => {
    const screen = await show(input(5), SMALL);
    const before = screen.picture();
    for (const value of [12_000, 4_294_967_295, -123_456_789_012.5, 3.4e38, -1e308, Number.MAX_VALUE / 2]) {
      await screen.rerender(input(value));
      screen.assertNoCutText();
      screen.assertNothingOffScreen();
      expect(lastNumber(screen) / value).toBeCloseTo(1, 1);
    }
    await screen.rerender(input(5));
    expect(samePixels(screen.picture(), before)).toBe(true);
  });

  test.each([Number.NaN, Infinity])('shows %d as dashes', async (value) => {
    expect((await show(input(value))).texts().join()).toContain('---');
  });
});

test.each([Slider, Stepper])('an unknown number cannot be adjusted (%#)', async (Input) => {
  const log = [];
  const screen = await show(<Input value={Number.NaN} onChange={(value) => log.push(value)} />);
  await screen.tap({ x: 400, y: 20 });
  await screen.tap({ x: 460, y: 20 });
  expect(log).toEqual([]);
});

describe('the keypad', () => {
  async function open(props) {
    const screen = await show(<NumberField label="Pressure" unit="bar" value={0} {...props} />, SMALL);
    await screen.tap(screen.getByRole('spinbutton'));
    return screen;
  }

  test("keeps its name beside a float32's limits, and starts empty for a value that could not be typed", async () => {
    const screen = await open({ value: 3.4e38, min: -3.4e38, max: 3.4e38 });
    screen.assertNoCutText();
    expect(screen.texts()).toContain('-3.4e38 to 3.4e38');
    expect(screen.getByTestId('entry').text.trim()).toBe('bar');
  });

  test('writes a limit with all of its decimals', async () => {
    const screen = await open({ min: 0, max: 0.00000175, decimals: 8 });
    expect(screen.texts()).toContain('0 to 0.00000175');
  });

  test('marks the end at which digits are out of sight', async () => {
    const screen = await open({ validate: () => 'The relief valve would open well before that pressure' });
    const entry = () => screen.getByTestId('entry').text.replaceAll(' ', '');
    await screen.type('123456789');
    expect(entry()).toBe('123456789bar');
    await screen.press('Enter');
    expect(entry()).toMatch(/^…\d+89bar$/);
    await screen.press('Home');
    expect(entry()).toMatch(/^12\d+…bar$/);
  });
});

test.each([
  [NumberField, 5, 'Bildschirm\u00adschoner', 242],
  [NumberField, 5, 'Temperatur', 242],
  [Switch, true, 'Bildschirmschoner', 180],
  [Checkbox, true, 'Bildschirmschoner', 160],
])('a label takes smaller type rather than have a word split (%#)', async (Input, value, label, width) => {
  const input = (room) => <Input label={label} value={value} width={room} />;
  const screen = await show(input(400));
  const before = screen.picture();
  const lines = (node) => (node.type === 'text' ? [node.text] : (node.children ?? []).flatMap(lines));
  await screen.rerender(input(width));
  expect(lines(screen.display.scene.main).filter((line) => /\p{L}/u.test(line))).toEqual(
    label.replace('\u00ad', '- ').split(' '),
  );
  await screen.rerender(input(400));
  expect(samePixels(screen.picture(), before)).toBe(true);
});
