import { Frame, Label, type Meta, Row, type StoryObj } from '@blitkit/widgets';
import { withoutControls } from '../story-controls.ts';

const meta: Meta<typeof Frame> = {
  title: 'Layout/Frame',
  component: Frame,
  args: { title: 'Booster pump', width: 220, height: 100 },
  argTypes: {
    border: { control: 'select', options: ['single', 'double', 'heavy', 'rounded'] },
    width: { control: { type: 'range', min: 20, max: 300 } },
    height: { control: { type: 'range', min: 20, max: 220 } },
  },
  render: (args) => (
    <Frame {...args}>
      <Label>Running at 1450 rpm</Label>
    </Frame>
  ),
};
export default meta;

type Story = StoryObj<typeof Frame>;

export const Default: Story = {};

export const Untitled: Story = { args: { title: undefined } };

export const Borders: Story = {
  argTypes: withoutControls('title', 'width', 'height', 'border'),
  render: () => (
    <Row gap={8} flexWrap="wrap">
      {(['single', 'double', 'heavy', 'rounded'] as const).map((border) => (
        <Frame key={border} border={border} borderColor="outline" title={border} width="48%" height={72} />
      ))}
    </Row>
  ),
};
