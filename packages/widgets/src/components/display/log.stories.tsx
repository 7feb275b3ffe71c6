import { createLog, Log, type LogBuffer, type Meta, type StoryObj, useInterval } from '@blitkit/widgets';
import { useState } from 'react';
import { withoutControls } from '../story-controls.ts';
import { furnace, furnaceSimulation } from './story-plant.ts';

const MESSAGES: readonly (readonly [text: string, color?: string])[] = [
  ['Cycle started'],
  ['Clamp closed'],
  ['Spindle at 12000 rpm'],
  ['Coolant is low', 'warning'],
  ['Tool 4 has passed its rated life; change it at the end of this cycle and reset its counter', 'danger'],
  ['Part finished', 'ok'],
];

function report(log: LogBuffer): void {
  const count = (log.entries().at(-1)?.id ?? -1) + 1;
  const [text, color] = MESSAGES[count % MESSAGES.length];
  log.add(`${new Date(28_800_000 + count * 1000).toISOString().slice(11, 19)}  ${text}`, color);
}

const meta: Meta<typeof Log> = { title: 'Display/Log', component: Log, args: { wrap: true } };
export default meta;
type Story = StoryObj<typeof Log>;

export const Live: Story = {
  render: function Live(args) {
    const [log] = useState(() => {
      const made = createLog({ capacity: 200 });
      for (let count = 0; count < 30; count++) report(made);
      return made;
    });
    useInterval(() => report(log), 1000);
    return <Log {...args} log={log} />;
  },
};

export const WithTag: Story = {
  argTypes: withoutControls('wrap'),
  parameters: { simulation: furnaceSimulation },
  render: () => <Log tag={furnace.temperature} showLabel />,
};

const NOTHING = createLog();

export const Empty: Story = {
  argTypes: withoutControls('wrap'),
  render: (args) => <Log {...args} log={NOTHING} />,
};
