import { Button, List, Table } from 'blitkit/widgets';
import { createRef } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { RETRO, show } from './helpers.tsx';

const rows = (length) => ({ length, at: (index) => `Row ${index}` });
const between = (list) => (
  <>
    <Button>Before</Button>
    {list}
    <Button>After</Button>
  </>
);

describe('List', () => {
  test('asks only for the rows in sight, down to the last of 400,000', async () => {
    const at = vi.fn((index) => `Row ${index}`);
    const scroll = createRef();
    const screen = await show(<List ref={scroll} items={{ length: 400_000, at }} height={120} />);
    expect(screen.texts()).toEqual(['Row 0', 'Row 1', 'Row 2']);
    await screen.act(() => scroll.current.scrollTo(Infinity));
    expect(screen.getAllByRole('row').map(({ text, rect }) => [text, rect.y])).toEqual([
      ['Row 399997', 8],
      ['Row 399998', 48],
      ['Row 399999', 88],
    ]);
    expect(at.mock.calls.length).toBeLessThan(30);
    await expect(screen.change(<List items={rows(500_000)} />)).rejects.toThrow('at most 419430');
  });

  test('a tap chooses, however slow; a drag scrolls and chooses nothing', async () => {
    const onSelect = vi.fn();
    const screen = await show(<List items={rows(100)} onSelect={onSelect} />);
    await screen.drag('Row 4', { dy: -130, steps: 3 });
    expect(onSelect).not.toHaveBeenCalled();
    await screen.tap('Row 8');
    await screen.hold('Row 5', 2000);
    expect(onSelect.mock.calls).toEqual([
      ['Row 8', 8],
      ['Row 5', 5],
    ]);
  });

  test('a tap below the last row, or on a disabled list, chooses nothing', async () => {
    const onSelect = vi.fn();
    const screen = await show(<List items={rows(2)} onSelect={onSelect} />);
    await screen.tap({ x: 100, y: 200 });
    await screen.change(<List items={rows(2)} onSelect={onSelect} disabled />);
    await screen.tap('Row 0');
    expect(onSelect).not.toHaveBeenCalled();
  });

  test('the encoder goes through the rows and out at both ends', async () => {
    const onSelect = vi.fn();
    const screen = await show(between(<List items={rows(8)} onSelect={onSelect} />));
    await screen.turnTo('Before');
    await screen.turn(7);
    expect(screen.getByText('Row 6').visible).toBe(true);
    await screen.press();
    expect(onSelect.mock.calls).toEqual([['Row 6', 6]]);
    await screen.turn(2);
    expect(screen.focused.name).toBe('After');
    await screen.turn(-9);
    expect(screen.focused.name).toBe('Before');
  });

  test('holding the knob leaves a long list at once', async () => {
    const onSelect = vi.fn();
    const screen = await show(between(<List items={rows(10_000)} onSelect={onSelect} />));
    await screen.turnTo('Before');
    await screen.turn(3);
    await screen.keyDown('Enter');
    await screen.advance(2000);
    await screen.keyUp('Enter');
    await screen.turn(1);
    expect(screen.focused.name).toBe('After');
    expect(onSelect).not.toHaveBeenCalled();
    await screen.turn(-1);
    await screen.press('End');
    await screen.press();
    expect(onSelect.mock.calls).toEqual([['Row 9999', 9999]]);
  });

  test('a row that arrives above takes neither the cursor nor a press', async () => {
    const onSelect = vi.fn();
    const list = (...items) => <List items={items} keyOf={(item) => item} onSelect={onSelect} />;
    const screen = await show(list('a', 'b'));
    await screen.turn(2);
    await screen.change(list('new', 'a', 'b'));
    await screen.press();
    expect(onSelect.mock.calls).toEqual([['b', 2]]);
    await screen.pointerDown('new');
    await screen.change(list('newer', 'new', 'a', 'b'));
    await screen.pointerUp();
    expect(onSelect).toHaveBeenCalledOnce();
  });

  test('marks the selected row and scrolls to it, but lets the operator scroll away', async () => {
    const list = (selected) => <List items={rows(1000)} selected={selected} />;
    const screen = await show(list(500));
    const marked = () => screen.getAllByRole('row').flatMap(({ value, text }) => (value ? [text] : []));
    expect(marked()).toEqual(['Row 500']);
    await screen.drag('Row 495', { dy: 150 });
    await screen.change(list(500));
    expect(marked()).toEqual([]);
    await screen.change(list(3));
    expect(marked()).toEqual(['Row 3']);
  });

  test('follows its items as they shrink to none', async () => {
    const screen = await show(<List items={rows(100)} selected={99} />);
    await screen.change(<List items={rows(2)} />);
    expect(screen.texts()).toEqual(['Row 0', 'Row 1']);
    await screen.change(<List items={[]} empty="All clear" />);
    expect(screen.texts()).toEqual(['All clear']);
  });

  test('a scroll', async () => {
    const scroll = createRef();
    const screen = await show(<List ref={scroll} items={rows(10_000)} />, RETRO);
    expect((await screen.act(() => scroll.current.scrollBy(8))).operations).toMatchSnapshot();
  });
});

describe('Table', () => {
  const items = Array.from({ length: 50 }, (_, index) => ({ name: `Pump ${index}`, flow: index + 0.5 }));
  const columns = [
    { key: 'name', title: 'Name' },
    { key: 'flow', title: 'Flow', width: 80, align: 'right', decimals: 2, sortable: true },
  ];

  test('keeps its titles over their columns, and writes numbers in the locale', async () => {
    const screen = await show(<Table columns={columns} items={items} />, { locale: 'de' });
    await screen.drag('Pump 4', { dy: -120 });
    const [title, cell] = [screen.getByText('Flow').rect, screen.getByText('5,50').rect];
    expect(title.x + title.width).toBe(cell.x + cell.width);
    expect(title.y).toBeLessThan(30);
    expect(screen.queryByText('Pump 0')).toBeUndefined();
  });

  test('sorts and chooses, by pointer and by encoder', async () => {
    const [onSort, onSelect] = [vi.fn(), vi.fn()];
    const sort = { key: 'flow', descending: false };
    const screen = await show(<Table {...{ columns, items, sort, onSort, onSelect }} />);
    await screen.tap('Name');
    await screen.tap('Pump 2');
    await screen.tap('Flow');
    await screen.turnTo('Flow');
    await screen.press();
    await screen.turn(2);
    await screen.press();
    expect(onSort.mock.calls.flat()).toEqual(Array(2).fill({ key: 'flow', descending: true }));
    expect(onSelect.mock.calls.map(([, index]) => index)).toEqual([2, 1]);
  });

  test('says what to do with a field that is no text', async () => {
    await expect(show(<Table columns={[{ key: 'at' }]} items={[{ at: new Date() }]} />)).rejects.toThrow(
      'give its column a render function',
    );
  });

  test('a changed cell', async () => {
    const screen = await show(<Table columns={columns} items={items} />, RETRO);
    const update = await screen.change(
      <Table columns={columns} items={items.with(2, { name: 'Pump 2', flow: 2.7 })} />,
    );
    expect(update.operations).toMatchSnapshot();
  });
});
