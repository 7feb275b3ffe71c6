import { Button, Checkbox, Dialog, DurationField, NumberField, Select, Switch, Table } from 'blitkit/widgets';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { bound, FAHRENHEIT, tags } from './bound.tsx';
import { RETRO, show } from './helpers.tsx';

function Recipe({ length = 3, saved = [], refuse }) {
  const [steps, setSteps] = useState(Array.from({ length }, () => ({ heat: 100, soak: 5, mode: 'Ramp', fan: false })));
  const column = (key, Input, props) => ({
    key,
    title: key,
    edit: (step, index) => (
      <Input
        {...props}
        label={`${key} ${index}`}
        value={step[key]}
        onChange={async (value) => {
          if (refuse) throw new Error(refuse);
          saved.push([index, key, value]);
          setSteps(steps.with(index, { ...step, [key]: value }));
        }}
      />
    ),
  });
  const columns = [
    column('heat', NumberField, { tag: tags.target }),
    { ...column('soak', DurationField, { unit: 'min' }), width: 110 },
    column('mode', Select, { options: ['Ramp', 'Hold'] }),
    { ...column('fan', Switch), width: 60 },
  ];
  return <Table items={steps} columns={columns} />;
}

test('cells are edited by touch, in the units that are shown, and do not draw their labels', async () => {
  const saved = [];
  const { screen, showIn } = await bound(<Recipe saved={saved} />);
  await showIn(FAHRENHEIT);
  expect(screen.texts().filter((text) => /^[a-z]+ \d$/.test(text))).toEqual([]);
  screen.assertNoCutText();
  await screen.tap('heat 1');
  await screen.type('392\n');
  await screen.tap('mode 2');
  await screen.tap('Hold');
  await screen.tap('fan 0');
  expect(saved).toEqual([
    [1, 'heat', 200],
    [2, 'mode', 'Hold'],
    [0, 'fan', true],
  ]);
});

test('the encoder reaches every cell of a long table in turn, and comes back to it from the editor', async () => {
  const saved = [];
  const screen = await show(<Recipe length={14} saved={saved} />);
  const visited = [];
  // The first stop is the table itself, which a push and turns scroll.
  await screen.turn(1);
  for (let turn = 0; turn < 14 * 4; turn++) {
    await screen.turn(1);
    visited.push(screen.focused.visible && screen.focused.name);
  }
  expect(visited).toEqual(
    Array.from({ length: 14 }, (_, row) => ['heat', 'soak', 'mode', 'fan'].map((key) => `${key} ${row}`)).flat(),
  );
  await screen.turn(-3);
  await screen.press();
  await screen.turnTo('7');
  await screen.press();
  await screen.turnTo('OK');
  await screen.press();
  expect(saved).toEqual([[13, 'heat', 7]]);
  expect(screen.focused.name).toBe('heat 13');
});

test('a drag that starts on a cell scrolls, and edits nothing', async () => {
  const saved = [];
  const screen = await show(<Recipe length={14} saved={saved} />);
  const before = screen.getByRole('switch', { name: 'fan 4' }).rect.y;
  await screen.drag('fan 4', { dx: 0, dy: -80 });
  expect(screen.getByRole('switch', { name: 'fan 4' }).rect.y).toBeLessThan(before - 60);
  expect(saved).toEqual([]);
});

test('a refusal comes as a notice that names the cell', async () => {
  const screen = await show(<Recipe refuse="The recipe is running" />);
  await screen.tap('fan 1');
  expect(screen.texts().filter((text) => text.includes('running'))).toEqual([expect.stringMatching(/fan 1.*running/s)]);
  expect(screen.getByRole('switch', { name: 'fan 1' }).commitStatus).toBe('failed');
});

test('a cell that cannot be used has a sign for the reason', async () => {
  const inputs = [<NumberField key="limit" tag={tags.limit} />, <Checkbox key="fan" tag={tags.fan} />];
  const { screen, connect } = await bound(<Table items={inputs} columns={[{ key: 'a', edit: (input) => input }]} />);
  const signs = () => screen.getAllByRole('img').map(({ name }) => name);
  expect(signs()).toEqual(['Needs engineer']);
  await connect(false);
  expect(signs().at(-1)).toBe('No current value');
  expect(signs()).toHaveLength(2);
});

test('an input in a dialog that a cell opens is an ordinary one', async () => {
  const edit = () => (
    <>
      <Button>More</Button>
      <Dialog>
        <Switch label="Vent" value={false} />
      </Dialog>
    </>
  );
  const screen = await show(<Table items={[{}]} columns={[{ key: 'a', edit }]} />);
  expect(screen.texts()).toContain('Vent');
});

test('a cell is changed', async () => {
  const screen = await show(<Recipe />, RETRO);
  await screen.tap('heat 1');
  await screen.type('120');
  expect((await screen.press()).summary).toMatchSnapshot();
});
