import { Lamp, type Meta, type RowKey, type StoryObj, Table, type TableColumn, type TableSort } from '@blitkit/widgets';
import { useState } from 'react';

interface Drive {
  id: number;
  name: string;
  speed: number;
  current: number;
}

const DRIVES: Drive[] = Array.from({ length: 200 }, (_, id) => {
  const speed = id % 4 === 2 ? 0 : 900 + ((id * 137) % 600);
  return { id, name: `Conveyor ${id + 1}`, speed, current: speed / 173 };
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

export const Empty: Story = { render: () => <Table columns={COLUMNS} items={[]} /> };
