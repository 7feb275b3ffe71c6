import type { Meta, StoryObj } from 'blitkit/widgets';
import { simulation } from './boiler.ts';
import { options, Screen } from './screen.tsx';

const meta: Meta<typeof Screen> = {
  title: 'Boiler',
  component: Screen,
  parameters: { layout: 'fullscreen', options, simulation },
};
export default meta;

type Story = StoryObj<typeof Screen>;

export const Dark: Story = {};

export const Light: Story = { parameters: { options: { theme: 'light' } } };

export const LinkLost: Story = {
  parameters: { simulation: simulation.with({ onStart: (run) => run.setConnected(false) }) },
};
