import { Icon, Label, List, type Meta, type Rows, type StoryObj } from '@blitkit/widgets';
import { useState } from 'react';
import { withoutControls } from '../story-controls.ts';

const meta: Meta<typeof List<string>> = {
  title: 'Display/List',
  component: List,
  args: { disabled: false, dividers: true },
};
export default meta;
type Story = StoryObj<typeof List<string>>;

const RECIPES = ['Baguette', 'Brioche', 'Ciabatta', 'Croissant', 'Focaccia', 'Pretzel', 'Rye', 'Sourdough'];

export const Choosing: Story = {
  render: function Choosing(args) {
    const [chosen, setChosen] = useState('Brioche');
    return (
      <List
        {...args}
        items={RECIPES}
        keyOf={(recipe) => recipe}
        value={chosen}
        onSelect={setChosen}
        renderItem={(recipe, index) => (
          <>
            <Icon name="chef-hat" color="textMuted" />
            <Label flex={1}>{recipe}</Label>
            <Label font="small">{18 + 4 * index} min</Label>
          </>
        )}
      />
    );
  },
};

const PARTS: Rows<string> = { length: 10_000, at: (index) => `Part ${index + 1}` };

export const TenThousandRows: Story = { render: (args) => <List {...args} items={PARTS} rowHeight={32} /> };

export const Empty: Story = {
  argTypes: withoutControls('disabled', 'dividers'),
  args: { items: [], empty: 'No recipes yet' },
};
