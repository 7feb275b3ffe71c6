import { JournalList, type Meta, type StoryObj } from '@blitkit/widgets';
import { troubled } from './parts/story-plant.ts';

const meta: Meta<typeof JournalList> = {
  title: 'Plant/JournalList',
  component: JournalList,
  args: { journal: 'alarms' },
  argTypes: { journal: { control: 'radio', options: ['alarms', 'changes'] } },
  parameters: { simulation: troubled },
};
export default meta;
type Story = StoryObj<typeof JournalList>;

export const Alarms: Story = {};

export const Changes: Story = { args: { journal: 'changes' } };
