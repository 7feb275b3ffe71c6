import { defineSimulation, defineTags } from '@blitkit/plant';
import { Label, loadSvg, type Meta, type StoryObj, Svg, SvgPart, useTag } from '@blitkit/widgets';
import type { ReactNode } from 'react';
import { withoutControls } from '../story-controls.ts';

const mixer = await loadSvg(new URL('./mixer.svg', import.meta.url));

const tags = defineTags({
  level: { label: 'Level', unit: '%', decimals: 0, min: 0, max: 100 },
  pump: { label: 'Pump', type: 'boolean', writable: true },
  valve: { label: 'Outlet', type: 'boolean', writable: true },
  fan: { label: 'Fan', type: 'boolean', writable: true },
});

const simulation = defineSimulation(tags, {
  initial: { level: 55, pump: false, valve: false, fan: true },
  model: (values) => ({
    step(seconds) {
      const rise = (values.pump ? 6 : 0) - (values.valve ? 4 : 0);
      values.level = Math.max(0, Math.min(100, values.level + rise * seconds));
    },
  }),
});

function Level(): ReactNode {
  return <Label font="title">{useTag(tags.level).text} %</Label>;
}

const meta: Meta<typeof Svg> = {
  title: 'Display/Svg',
  component: Svg,
  argTypes: { fit: { options: ['contain', 'cover', 'stretch'] } },
};
export default meta;
type Story = StoryObj<typeof Svg>;

export const Live: Story = {
  argTypes: withoutControls('fit'),
  parameters: { simulation },
  render: () => (
    <Svg src={mixer} label="Mixer" flex={1} alignSelf="stretch">
      <SvgPart id="inlet" tag={tags.pump} flow />
      <SvgPart id="outlet" tag={tags.valve} flow />
      <SvgPart id="liquid" tag={tags.level} level background="field" />
      <SvgPart id="warning" tag={tags.level} hidden={(level) => level < 90} />
      <SvgPart id="lever" tag={tags.valve} rotation={(open) => (open ? 0 : -90)} pivot="stem" />
      <SvgPart
        id="pump"
        tag={tags.pump}
        tone={(on) => (on ? 'ok' : 'default')}
        onPress={() => tags.pump.write(!tags.pump.value)}
      />
      <SvgPart
        id="valve"
        tag={tags.valve}
        tone={(open) => (open ? 'ok' : 'default')}
        onPress={() => tags.valve.write(!tags.valve.value)}
      />
      <SvgPart id="fan" tag={tags.fan} spin onPress={() => tags.fan.write(!tags.fan.value)} />
      <SvgPart id="reading" alignItems="center" justifyContent="center">
        <Level />
      </SvgPart>
    </Svg>
  ),
  play: async ({ screen }) => {
    await screen.tap(screen.getByRole('button', { name: 'Pump' }));
  },
};

export const Plain: Story = {
  args: { width: 220, height: 180, fit: 'contain', dither: false },
  render: (args) => <Svg {...args} src={mixer} />,
};

export const Parts: StoryObj<{
  level: number;
  heating: boolean;
  spin: number;
  flow: number;
  lever: number;
  warning: boolean;
}> = {
  args: { level: 0.4, heating: true, spin: 1, flow: 32, lever: -30, warning: true },
  argTypes: { ...withoutControls('fit'), level: { control: { type: 'range', min: 0, max: 1, step: 0.05 } } },
  render: ({ level, heating, spin, flow, lever, warning }) => (
    <Svg src={mixer} flex={1} alignSelf="stretch">
      <SvgPart id="liquid" level={level} background="field" />
      <SvgPart id="heater" tone={heating ? 'danger' : 'default'} />
      <SvgPart id="fan" spin={spin} />
      <SvgPart id="inlet" flow={flow} />
      <SvgPart id="lever" rotation={lever} pivot="stem" />
      <SvgPart id="warning" hidden={!warning} />
    </Svg>
  ),
};

export const Unknown: Story = {
  argTypes: withoutControls('fit'),
  render: () => (
    <Svg src={mixer} flex={1} alignSelf="stretch">
      <SvgPart id="liquid" level={null} />
      <SvgPart id="inlet" value={null} flow />
      <SvgPart id="fan" value={null} spin />
      <SvgPart id="pump" value={null} />
    </Svg>
  ),
};
