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
