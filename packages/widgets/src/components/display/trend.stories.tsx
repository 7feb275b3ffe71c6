import { createHistory, type History, type Meta, type StoryObj, Trend, useInterval } from '@blitkit/widgets';
import { useState } from 'react';
import { furnace, furnaceSimulation } from './story-plant.ts';

/** Adds the next second of a made-up oven, with one spike an hour and one gap. */
function sample(history: History): void {
  const second = (history.time ?? 0) / 1000 + 1;
  const drift = 14 * Math.sin(second / 1500);
  history.add(second * 1000, {
    oven: second % 3600 === 1000 ? 238 : 180 + drift + 5 * Math.sin(second / 8),
    belt: second % 3600 > 130 && second % 3600 < 142 ? null : 110 - drift + 8 * Math.sin(second / 5),
    fan: 22 + 8 * Math.sin(second / 23),
  });
}

function useHistory(seconds: number): History {
  const [history] = useState(() => {
    const made = createHistory();
    for (let count = 0; count < seconds; count++) sample(made);
    return made;
  });
  useInterval(() => sample(history), 1000);
  return history;
}

const OVEN = { key: 'oven', label: 'Oven', unit: '°C', decimals: 0 };
const BELT = { key: 'belt', label: 'Belt', unit: '°C', decimals: 0 };

const meta: Meta<typeof Trend> = {
  title: 'Display/Trend',
  component: Trend,
  args: { series: [OVEN, BELT], span: 120_000, min: 0, max: 250, limits: { alarmHigh: 230 }, showValues: true },
  render: function Live(args) {
    return <Trend {...args} history={useHistory(180)} />;
  },
};
export default meta;
type Story = StoryObj<typeof Trend>;

export const Live: Story = {};

export const TwoAxes: Story = {
  args: {
    series: [OVEN, { key: 'fan', label: 'Fan', unit: '%', decimals: 0, axis: 'right' }],
    rightMin: 0,
    rightMax: 100,
  },
};

export const FourHoursWithPeaks: Story = {
  args: { series: [OVEN], span: 4 * 3_600_000, min: 150, times: 'clock', timeZone: 'Asia/Dhaka' },
  argTypes: {
    times: { control: 'radio', options: ['age', 'clock'] },
    timeZone: { control: 'select', options: ['Asia/Dhaka', 'Asia/Kolkata', 'Europe/Berlin', 'America/Chicago'] },
  },
  render: function FourHours(args) {
    return <Trend {...args} history={useHistory(4 * 3600)} />;
  },
};

export const Sparkline: Story = {
  args: {
    series: [{ key: 'belt' }],
    min: 90,
    max: 130,
    limits: { alarmHigh: 125 },
    axes: false,
    width: 120,
    height: 36,
  },
  argTypes: { showValues: { control: false } },
};

export const LookingBack: Story = { args: { end: 150_000 } };

export const Interactive: Story = {
  args: {
    series: [{ tag: furnace.temperature }, { tag: furnace.heater, axis: 'right' }],
    span: 900_000,
    interactive: true,
    toolbar: 'horizontal',
  },
  argTypes: { series: { control: false }, toolbar: { control: 'radio', options: ['horizontal', 'vertical'] } },
  parameters: {
    simulation: furnaceSimulation.with({ past: 3_600_000 }),
    options: { locale: { tag: 'en-GB', timeZone: 'UTC' } },
  },
  render: (args) => <Trend {...args} />,
  async play({ screen, step }) {
    const plot = screen.getByRole('figure');
    await step('Look back', () => screen.drag(plot, { dx: 60, steps: 4 }));
    await step('Set the cursor', () => screen.tap(plot));
    await step('Zoom in on it', () => screen.tap('Zoom in'));
  },
};

const NOTHING = createHistory();

export const Empty: Story = { render: (args) => <Trend {...args} history={NOTHING} /> };
