import { AlarmBanner, type Meta, type StoryObj } from '@blitkit/widgets';
import { boiler, calm, troubled } from './parts/story-plant.ts';

const meta: Meta<typeof AlarmBanner> = {
  title: 'Plant/AlarmBanner',
  component: AlarmBanner,
  args: { placement: 'top', showSilence: false },
  argTypes: { placement: { control: 'radio', options: ['top', 'bottom', 'inline'] } },
  parameters: { simulation: troubled },
};
export default meta;
type Story = StoryObj<typeof AlarmBanner>;

export const OverTheScreen: Story = {};

export const WithAHorn: Story = { args: { showSilence: true } };

export const InTheLayout: Story = {
  args: { placement: 'inline' },
  parameters: { simulation: calm },
  async play({ screen, simulation, step }) {
    await step('The pressure falls', () => screen.act(() => simulation.set(boiler.pressure, 0.5)));
    await screen.tap('Acknowledge');
    screen.getByText('Pressure low');
  },
};
