import {
  Lamp,
  type Meta,
  NumberField,
  type RowKey,
  type StoryObj,
  Table,
  type TableColumn,
  type TableSort,
} from '@blitkit/widgets';
import { useState } from 'react';

interface Drive {
  id: number;
  name: string;
  speed: number;
  current: number;
}

const DRIVES: Drive[] = Array.from({ length: 200 }, (_, id) => {
  const speed = id % 4 === 2 ? 0 : 900 + ((id * 137) % 600);
  return { id, name: `Belt ${id + 1}`, speed, current: speed / 173 };
});

const COLUMNS: TableColumn<Drive>[] = [
  { key: 'running', width: 16, render: (drive) => <Lamp value={drive.speed > 0} /> },
  { key: 'name', title: 'Drive' },
  { key: 'speed', title: 'Speed (rpm)', width: 100, align: 'right', sortable: true },
  { key: 'current', title: 'Current (A)', width: 100, align: 'right', decimals: 1, sortable: true },
];

const meta: Meta<typeof Table<Drive>> = { title: 'Display/Table', component: Table };
export default meta;
type Story = StoryObj<typeof Table<Drive>>;

export const ReadOnly: Story = {
  args: { rowHeight: 28 },
  render: (args) => <Table {...args} columns={COLUMNS} items={DRIVES} />,
};

export const SortAndSelect: Story = {
  render: function SortAndSelect() {
    const [sort, setSort] = useState<TableSort>({ key: 'speed', descending: true });
    const [selected, setSelected] = useState<RowKey>();
    const field = sort.key === 'speed' ? 'speed' : 'current';
    const items = DRIVES.toSorted((a, b) => (a[field] - b[field]) * (sort.descending ? -1 : 1));
    return (
      <Table
        columns={COLUMNS}
        items={items}
        keyOf={(drive) => drive.id}
        sort={sort}
        onSort={setSort}
        value={selected}
        onSelect={(drive) => setSelected(drive.id)}
      />
    );
  },
};

const STEPS = [
  { name: 'Dry', temperature: 80, minutes: 10 },
  { name: 'Ramp', temperature: 140, minutes: 15 },
  { name: 'Gel', temperature: 160, minutes: 5 },
  { name: 'Cure', temperature: 200, minutes: 20 },
  { name: 'Soak', temperature: 180, minutes: 30 },
  { name: 'Cool', temperature: 40, minutes: 25 },
];

export const Editable: Story = {
  args: { disabled: false },
  render: function Editable(args) {
    const [steps, setSteps] = useState(STEPS);
    const numberColumn = (
      key: 'temperature' | 'minutes',
      title: string,
      unit: string,
    ): TableColumn<(typeof STEPS)[number]> => ({
      key,
      title,
      width: 90,
      align: 'end',
      edit: (step, index) => (
        <NumberField
          label={`${step.name}: ${title}`}
          value={step[key]}
          unit={unit}
          min={1}
          max={250}
          onChange={(value) => setSteps(steps.with(index, { ...step, [key]: value }))}
        />
      ),
    });
    const columns = [
      { key: 'name', title: 'Step' },
      numberColumn('temperature', 'Heat', '°C'),
      numberColumn('minutes', 'Time', 'min'),
    ];
    return <Table disabled={args.disabled} columns={columns} items={steps} keyOf={(step) => step.name} />;
  },
  async play({ screen, step }) {
    await step('Open a cell', () => screen.tap('Ramp: Heat'));
    await step('Enter 150', () => screen.type('150\n'));
  },
};

export const Empty: Story = { render: () => <Table columns={COLUMNS} items={[]} /> };
