import type { Meta, StoryObj } from 'blitkit/widgets';
import PumpStation from './app.tsx';

const meta: Meta<typeof PumpStation> = {
  title: 'Demo/Pump station',
  component: PumpStation,
  parameters: { layout: 'fullscreen' },
};
export default meta;
type Story = StoryObj<typeof PumpStation>;

export const Overview: Story = {};

export const Trends: Story = { render: () => <PumpStation page="trends" /> };

export const Alarms: Story = {
  render: () => <PumpStation page="alarms" scenario={{ storm: true, blockage: true }} />,
};

export const Settings: Story = { render: () => <PumpStation page="settings" /> };

export const LostLink: Story = { render: () => <PumpStation scenario={{ cableCut: true }} /> };

export const German: Story = { parameters: { layout: 'fullscreen', options: { locale: 'de' } } };
