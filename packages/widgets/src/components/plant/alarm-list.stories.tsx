import { AlarmList, type Meta, type StoryObj } from '@blitkit/widgets';
import { calm, troubled } from './parts/story-plant.ts';

const meta: Meta<typeof AlarmList> = {
  title: 'Plant/AlarmList',
  component: AlarmList,
  args: { showAcknowledgeAll: true },
  parameters: { simulation: troubled },
};
export default meta;
type Story = StoryObj<typeof AlarmList>;

export const InEachState: Story = {};

export const Details: Story = {
  async play({ screen }) {
    await screen.tap('Water too hot');
    screen.getByRole('dialog', { name: 'Water too hot' });
  },
};

export const Empty: Story = { parameters: { simulation: calm } };
