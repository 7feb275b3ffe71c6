import { Column, Label, LogInButton, type Meta, NumberField, type StoryObj } from '@blitkit/widgets';
import { boiler, calm } from './parts/story-plant.ts';

const meta: Meta<typeof LogInButton> = {
  title: 'Plant/LogInButton',
  component: LogInButton,
  parameters: { simulation: calm },
  render: (args) => (
    <Column gap={10}>
      <LogInButton alignSelf="flex-start" {...args} />
      <Label color="textMuted">The operator has the PIN 1111, and the engineer 2222.</Label>
      <NumberField tag={boiler.setpoint} />
    </Column>
  ),
};
export default meta;
type Story = StoryObj<typeof LogInButton>;

export const LoggedOut: Story = {};

export const LoggingIn: Story = {
  async play({ screen }) {
    await screen.tap('Log in');
    await screen.tap('Operator');
    await screen.type('1111\n');
    await screen.findByRole('button', { name: 'Operator' });
  },
};
