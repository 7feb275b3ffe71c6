import { Column, Label, type Meta, type StoryObj } from '@blitkit/widgets';

const meta: Meta<typeof Label> = {
  title: 'Display/Label',
  component: Label,
  args: {
    children: 'Close the inlet valve before you open the filter housing.',
    width: 220,
    align: 'left',
    font: 'body',
    color: 'text',
    wrap: true,
  },
  argTypes: {
    align: { control: 'select', options: ['left', 'center', 'right'] },
    font: { control: 'select', options: ['small', 'body', 'strong', 'title', 'readout'] },
    color: { control: 'select', options: ['text', 'textMuted', 'accent', 'ok', 'warning', 'danger'] },
    width: { control: { type: 'range', min: 0, max: 400 } },
  },
};
export default meta;

type Story = StoryObj<typeof Label>;

export const Wrapped: Story = {};

export const Centred: Story = { args: { align: 'center' } };

export const Ellipsis: Story = { args: { wrap: false } };

export const Fonts: Story = {
  render: () => (
    <Column gap={6}>
      {(['small', 'body', 'strong', 'title', 'readout'] as const).map((font) => (
        <Label key={font} font={font}>
          {font} 23.5 °C
        </Label>
      ))}
    </Column>
  ),
};

export const Scripts: Story = { args: { children: '23.5 °C ±2 µA\nPrůtok čerpadla\nΠίεση αντλίας\nДавление насоса' } };
