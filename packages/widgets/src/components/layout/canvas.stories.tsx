import { Canvas, type Meta, type StoryObj } from '@blitkit/widgets';

const meta: Meta<typeof Canvas> = {
  title: 'Display/Canvas',
  component: Canvas,
  args: { width: 220, height: 160, background: 'field' },
};
export default meta;

type Story = StoryObj<typeof Canvas>;

export const Tank: Story = {
  args: {
    draw: ({ width, height }) => [
      { type: 'rect', x: 20, y: height >> 1, width: 80, height: (height >> 1) - 20, fill: '#2878e8' },
      { type: 'rect', x: 20, y: 20, width: 80, height: height - 40, stroke: '#8090a0', strokeWidth: 2 },
      {
        type: 'polyline',
        points: [
          [100, height - 40],
          [width - 50, height - 40],
          [width - 50, 20],
        ],
        color: '#8090a0',
        thickness: 4,
      },
      { type: 'circle', cx: width - 50, cy: height - 40, radius: 18, fill: '#38c878' },
    ],
  },
};

const ARROW = 'M-8 24V-4H-20L0 -28L20 -4H8V24Z';
const STOPS = [
  { offset: 0, color: '#58c0f8' },
  { offset: 1, color: '#103070' },
];

export const Paths: StoryObj<{ rotation: number; opacity: number; dashOffset: number; dither: boolean }> = {
  args: { rotation: 30, opacity: 0.6, dashOffset: 0, dither: true },
  argTypes: { opacity: { control: { type: 'range', min: 0, max: 1, step: 0.05 } } },
  render: ({ rotation, opacity, dashOffset, dither, ...box }) => (
    <Canvas
      {...box}
      nodes={[
        {
          type: 'rect',
          x: 10,
          y: 10,
          width: 95,
          height: 80,
          radius: 10,
          fill: { type: 'linear', y2: 1, stops: STOPS, dither },
        },
        {
          type: 'circle',
          cx: 160,
          cy: 50,
          radius: 40,
          fill: { type: 'radial', fx: 0.3, fy: 0.3, stops: STOPS, dither },
        },
        {
          type: 'path',
          d: ARROW,
          x: 110,
          y: 50,
          rotation,
          opacity,
          fill: '#f8b020',
          stroke: '#ffffff',
          lineJoin: 'round',
        },
        {
          type: 'path',
          d: 'M14 140C60 80 140 180 206 110',
          stroke: '#38c878',
          strokeWidth: 6,
          lineCap: 'round',
          dash: [10, 12],
          dashOffset,
        },
      ]}
    />
  ),
};
