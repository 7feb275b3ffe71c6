import {
  Button,
  DateField,
  Dialog,
  NumberField,
  Row,
  SegmentedControl,
  Slider,
  Tab,
  Tabs,
  TextField,
} from 'blitkit/widgets';
import { describe, expect, test } from 'vitest';
import { crisp, Kept, show } from './helpers.tsx';

const rtl = { theme: crisp, locale: 'he' };
const fromLeft = (found) => found.toSorted((a, b) => a.rect.x - b.rect.x).map(({ name }) => name);

describe('from right to left', () => {
  test('fields, segments, tabs and dialogs are mirrored, but not a number and its unit', async () => {
    const screen = await show(
      <Tabs>
        <Tab title="One">
          <NumberField label="Level" value={-4} unit="m" />
          <SegmentedControl options={['A', 'B']} />
          <Dialog onClose={() => {}} onConfirm={() => {}} />
        </Tab>
        <Tab title="Two" />
      </Tabs>,
      rtl,
    );
    expect(fromLeft(screen.getAllByText(/^(Level|-4|m)$/))).toEqual(['-4', 'm', 'Level']);
    expect(['tab', 'radio', 'button'].map((role) => fromLeft(screen.getAllByRole(role)).join())).toEqual([
      'Two,One',
      'B,A',
      'OK,Cancel',
    ]);
  });

  test.each([
    ['ar', 'Year,Month,Day'],
    ['he', 'Day,Month,Year'],
  ])('the parts of a date in %s stand as they are written', async (locale, order) => {
    const screen = await show(<DateField label="It" value={0} />, { ...rtl, locale });
    await screen.tap('It');
    expect(fromLeft(screen.getByTestId('entry').getAllByRole('spinbutton')).join()).toBe(order);
  });

  test('an arrow key goes the way that it points', async () => {
    const screen = await show(
      <Row>
        {[...'ABC'].map((name) => (
          <Button key={name}>{name}</Button>
        ))}
      </Row>,
      { ...rtl, input: { showFocus: true } },
    );
    const names = [];
    for (const key of ['ArrowLeft', 'ArrowDown', 'ArrowRight'])
      names.push(await screen.press(key).then(() => screen.focused.name));
    expect(names).toEqual(['B', 'C', 'B']);
  });

  test('a Slider fills from the right, and grows leftwards', async () => {
    const log = [];
    const screen = await show(<Kept input={Slider} initial={50} log={log} showValue={false} />, rtl);
    expect([100, 400].map((x) => screen.colorAt({ x, y: 20 }) === screen.colorAt({ x: 470, y: 20 }))).toEqual([
      false,
      true,
    ]);
    await screen.tap({ x: 5, y: 20 });
    for (const key of ['Enter', 'Enter', 'ArrowRight', 'Enter']) await screen.press(key);
    expect(log).toEqual([100, 99]);
  });

  test.each([
    ['he', NumberField, 1, '789'],
    ['he', TextField, '', 'קרא'],
    ['ar', TextField, '', 'ضصث'],
  ])('the keys in %s keep their places, and their arrows (%#)', async (locale, Input, value, keys) => {
    const screen = await show(<Input label="It" value={value} />, { ...rtl, locale });
    await screen.tap('It');
    const found = [...keys].map((name) => screen.getByRole('button', { name }));
    expect(fromLeft(found).join('')).toBe(keys);
    await screen.turnTo(found[0]);
    await screen.press('ArrowRight');
    expect(screen.focused.name).toBe(keys[1]);
  });
});
