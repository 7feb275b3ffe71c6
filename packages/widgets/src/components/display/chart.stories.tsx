import { Chart, type ChartPoint, type Meta, type StoryObj, usePlant } from '@blitkit/widgets';
import { useState } from 'react';
import { furnace, PROFILE, recipeSimulation } from './story-plant.ts';

const meta: Meta<typeof Chart> = { title: 'Display/Chart', component: Chart };
export default meta;
type Story = StoryObj<typeof Chart>;

const MINUTE = 60_000;
const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];
const times = (count: number, point: (index: number) => ChartPoint): ChartPoint[] =>
  Array.from({ length: count }, (_, index) => point(index));

export const ProfileAndCurve: Story = {
  args: { xUnit: 'min', min: 50, interactive: true },
  parameters: { simulation: recipeSimulation.with({ past: 36 * MINUTE }) },
  render: function ProfileAndCurve(args) {
    const { history } = usePlant();
    const [start] = useState(() => (history.time ?? 0) - 36 * MINUTE);
    const plan = { tag: furnace.setpoint, label: 'Recipe', points: PROFILE, dashed: true, color: 'textMuted' };
    return <Chart {...args} series={[{ tag: furnace.temperature }, plan]} startTime={start} timeUnit={MINUTE} />;
  },
  async play({ screen, step }) {
    await step('Set the cursor', () => screen.tap({ x: 210, y: 120 }));
  },
};

export const Bars: Story = {
  args: {
    series: [
      { label: 'Early shift', type: 'bars', points: [42, 51, 47, 38, 55].map((parts, day) => [day, parts]) },
      { label: 'Late shift', type: 'bars', points: [39, 44, 49, 41, 22].map((parts, day) => [day, parts]) },
    ],
    formatX: (day) => DAYS[day] ?? '',
    interactive: true,
  },
};

export const AreaAndPoints: Story = {
  args: {
    series: [
      { label: 'Head', unit: 'm', type: 'area', points: times(21, (at) => [at * 2, 32 - (at * at) / 16]) },
      {
        label: 'Efficiency',
        unit: '%',
        type: 'points',
        axis: 'right',
        points: times(9, (at) => [4 + at * 4, 78 - 2 * (at - 5) ** 2]),
      },
    ],
    xUnit: 'l/s',
    marker: 24,
  },
};

export const Empty: Story = { args: { series: [{ label: 'Force', unit: 'kN', points: [] }], xUnit: 'mm', xMax: 50 } };
