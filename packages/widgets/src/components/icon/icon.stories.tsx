import { Button, Column, Icon, type Meta, Row, type StoryObj } from '@blitkit/widgets';

const meta: Meta<typeof Icon> = { title: 'Display/Icon', component: Icon };
export default meta;
type Story = StoryObj<typeof Icon>;

const NAMES = ['pump', 'valve', 'fan', 'engine', 'thermometer', 'gauge', 'water', 'flash', 'bell', 'lock', 'cog'];

export const ByName: Story = { args: { name: 'pump', size: 48, color: 'accent' } };

export const Assorted: Story = {
  render: () => (
    <Column gap={12}>
      <Row gap={12} flexWrap="wrap">
        {NAMES.map((name) => (
          <Icon key={name} name={name} size={24} />
        ))}
      </Row>
      <Row gap={12} flexWrap="wrap" alignItems="center">
        <Icon name="check-circle" size={40} color="ok" />
        <Icon name="alert" size={40} color="warning" />
        <Icon name="alert-octagon" size={40} color="danger" />
        <Button tone="primary">
          <Icon name="play" />
          Start
        </Button>
      </Row>
    </Column>
  ),
};

const coverage = new Uint8Array(32 * 32).map((_, at) => (((at % 32) + (at >> 5)) % 16 < 8 ? 255 : 0));
const STRIPES = { width: 32, height: 32, coverage };

export const OwnMask: Story = { render: () => <Icon mask={STRIPES} color="warning" /> };
