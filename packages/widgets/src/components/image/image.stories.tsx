import type { Bitmap } from '@blitkit/scene';
import { Box, Column, Image, Label, type Meta, Row, type StoryObj } from '@blitkit/widgets';

/** A sun over water. An app would use `loadImage`, or pass a file's bytes. */
function sunset(width: number, height: number): Bitmap {
  const rgba = new Uint8ClampedArray(width * height * 4);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const down = y / height;
      const sun = Math.max(0, Math.min(1, height / 5 - Math.hypot(x - width / 2, y - height * 0.55)));
      const sky = [40 + 300 * down + 255 * sun, 50 + 120 * down + 130 * sun, 140 - 70 * down];
      rgba.set([...(down < 0.68 ? sky : [20, 130 - 90 * down, 190 - 100 * down]), 255], (y * width + x) * 4);
    }
  return { width, height, rgba };
}

const PICTURE = sunset(160, 90);

const meta: Meta<typeof Image> = {
  title: 'Display/Image',
  component: Image,
  render: (args) => <Image {...args} src={PICTURE} />,
};
export default meta;
type Story = StoryObj<typeof Image>;

export const Dithered: Story = { args: { dither: true, width: 240 } };

export const Fits: Story = {
  render: () => (
    <Row gap={12} flexWrap="wrap">
      {(['contain', 'cover', 'stretch', 'none'] as const).map((fit) => (
        <Column key={fit} gap={4} alignItems="center">
          <Box borderColor="outline">
            <Image src={PICTURE} fit={fit} width={64} height={80} />
          </Box>
          <Label font="small">{fit}</Label>
        </Column>
      ))}
    </Row>
  ),
};
