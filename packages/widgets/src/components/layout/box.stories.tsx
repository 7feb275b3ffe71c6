import { Box, Column, Label, type Meta, Row, type StoryObj } from '@blitkit/widgets';
import { withoutControls } from '../story-controls.ts';

const meta: Meta<typeof Box> = {
  title: 'Layout/Box',
  component: Box,
  args: {
    flexDirection: 'row',
    justifyContent: 'flex-start',
    alignItems: 'center',
    gap: 8,
    padding: 8,
    height: 160,
    radius: 6,
    background: 'surface',
    borderColor: 'border',
  },
  argTypes: {
    flexDirection: { control: 'select', options: ['row', 'column', 'row-reverse', 'column-reverse'] },
    justifyContent: {
      control: 'select',
      options: ['flex-start', 'center', 'flex-end', 'space-between', 'space-around', 'space-evenly'],
    },
    alignItems: { control: 'select', options: ['flex-start', 'center', 'flex-end', 'stretch'] },
  },
};
export default meta;

type Story = StoryObj<typeof Box>;

export const Flexbox: Story = {
  render: (args) => (
    <Box {...args}>
      {['One', 'Two', 'Three'].map((word) => (
        <Label key={word} background="control" padding={10} radius={4}>
          {word}
        </Label>
      ))}
    </Box>
  ),
};

export const RowsAndColumns: Story = {
  argTypes: withoutControls(
    'flexDirection',
    'justifyContent',
    'alignItems',
    'gap',
    'padding',
    'height',
    'radius',
    'background',
    'borderColor',
  ),
  render: () => (
    <Row gap={8} height={160}>
      <Box flex={1} background="accent" radius={6} />
      <Column flex={2} gap={8}>
        <Box flex={1} background="control" radius={6} />
        <Box flex={1} background="control" radius={6} />
      </Column>
    </Row>
  ),
};
