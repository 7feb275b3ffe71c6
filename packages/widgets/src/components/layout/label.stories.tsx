import { Column, Label, type Meta, Span, type StoryObj } from '@blitkit/widgets';

const meta: Meta<typeof Label> = {
  title: 'Display/Label',
  component: Label,
  args: {
    children: 'Close the inlet valve before you open the filter housing.',
    width: 220,
    align: 'start',
    font: 'body',
    color: 'text',
    wrap: true,
  },
  argTypes: {
    align: { control: 'select', options: ['start', 'center', 'end', 'left', 'right'] },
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
  args: { children: 'at 23.5 °C' },
  argTypes: { font: { control: false } },
  render: ({ children, ...args }) => (
    <Column gap={6}>
      {(['small', 'body', 'strong', 'title', 'readout'] as const).map((font) => (
        <Label key={font} {...args} font={font}>
          {font} {children}
        </Label>
      ))}
    </Column>
  ),
};

export const Spans: Story = {
  args: { children: 'Close the inlet valve.' },
  render: ({ children, ...args }) => (
    <Label {...args}>
      The level is <Span font="title">94 %</Span>, which is{' '}
      <Span color="danger" bold>
        too high
      </Span>
      . {children}
    </Label>
  ),
};

export const SoftHyphens: Story = {
  args: { children: 'Kühlmittel\u00adtemperatur\u00adüberwachung', width: 120 },
};

export const Signs: Story = { args: { children: 'CO₂ ≤ 5 ‰ at 21 ℃, 3 m³/h ± 2 µS, 10 kΩ → 4 N⋅m, Δp ≥ 0.2 bar' } };

export const Scripts: Story = {
  args: { children: '23.5 °C ±2 µA\nPrůtok čerpadla\nΠίεση αντλίας\nДавление насоса' },
};
