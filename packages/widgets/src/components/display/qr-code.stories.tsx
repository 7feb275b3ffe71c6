import { type Meta, QrCode, type StoryObj } from '@blitkit/widgets';

const meta: Meta<typeof QrCode> = {
  title: 'Display/QrCode',
  component: QrCode,
  args: { label: 'Scan for the manual', size: 160 },
  parameters: { layout: 'centered' },
};
export default meta;
type Story = StoryObj<typeof QrCode>;

export const Address: Story = {
  args: { value: 'https://example.com/oven/manual#e42', errorCorrection: 'M' },
  argTypes: { errorCorrection: { control: 'radio', options: ['L', 'M', 'Q', 'H'] } },
};

export const Missing: Story = { args: { label: 'No batch yet' } };
