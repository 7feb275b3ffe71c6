import { Button, Icon, Image } from 'blitkit/widgets';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { colors, extentOf, RETRO, show, shows } from './helpers.tsx';

const [RED, BLUE] = ['#ff0000', '#0000ff'];

describe('Icon', () => {
  test('draws a named icon in its square', async () => {
    const screen = await show(<Icon name="square" size={48} color={RED} />);
    expect(extentOf(screen, RED)).toEqual({ x: 14, y: 14, width: 36, height: 36 });
  });

  test('knows names that share a shape with another', async () => {
    expect(shows(await show(<Icon name="cards-heart" color={RED} />), RED)).toBe(true);
  });

  test('takes the colour of the button that it is in', async () => {
    const screen = await show(
      <Button disabled>
        <Icon name="square" />
      </Button>,
    );
    expect(shows(screen, colors.textDisabled)).toBe(true);
  });

  test('draws a mask', async () => {
    const mask = { width: 3, height: 2, coverage: Uint8Array.of(0, 255, 255, 0, 0, 255) };
    expect(extentOf(await show(<Icon mask={mask} color={RED} />), RED)).toEqual({ x: 9, y: 8, width: 2, height: 2 });
  });

  test.each([
    [{ name: 'water-pmup' }, /unknown icon "water-pmup"; did you mean .*water-pump/],
    [{ name: 'constructor' }, /unknown icon/],
    [{}, /either a name or a mask/],
    [{ mask: { width: 2, height: 2, coverage: new Uint8Array(3) } }, /mask cannot be/],
  ])('refuses %j', async (props, message) => {
    await expect(show(<Icon {...props} />)).rejects.toThrow(message);
  });

  test('another icon', async () => {
    const screen = await show(<Icon name="play" />, RETRO);
    expect((await screen.change(<Icon name="pause" />)).operations).toMatchSnapshot();
  });
});

describe('Image', () => {
  /** 40x20: a red half and a blue one. */
  const flag = (right = [0, 0, 255, 255]) => ({
    width: 40,
    height: 20,
    rgba: Uint8Array.from(Array.from({ length: 800 }, (_, at) => (at % 40 < 20 ? [255, 0, 0, 255] : right)).flat()),
  });

  test.each([
    [{}, { x: 8, y: 8, width: 20, height: 20 }],
    [{ width: 80 }, { x: 8, y: 8, width: 40, height: 40 }],
    [{ height: 10 }, { x: 8, y: 8, width: 10, height: 10 }],
    [
      { width: 80, height: 80 },
      { x: 8, y: 28, width: 40, height: 40 },
    ],
    [
      { width: 20, height: 80, fit: 'cover' },
      { x: 8, y: 8, width: 10, height: 80 },
    ],
    [
      { width: 10, height: 80, fit: 'stretch' },
      { x: 8, y: 8, width: 5, height: 80 },
    ],
    [
      { width: 20, height: 80, fit: 'none' },
      { x: 8, y: 38, width: 10, height: 20 },
    ],
  ])('with %j', async (props, red) => {
    expect(extentOf(await show(<Image src={flag()} smooth={false} {...props} />), RED)).toEqual(red);
  });

  test('shrinking blends, and clear pixels lend no colour', async () => {
    const options = { display: { format: 'rgb888' } };
    const screen = await show(<Image src={flag()} width={1} height={1} fit="stretch" />, options);
    expect(screen.colorAt({ x: 8, y: 8 })).toMatch(/^#(7f|80)00(7f|80)$/);
    await screen.change(<Image src={flag([0, 255, 0, 0])} width={1} height={1} fit="stretch" />);
    expect(screen.colorAt({ x: 8, y: 8 })).toMatch(/^#8.0.0.$/);
  });

  test("takes a file's bytes, and says when they are no image", async () => {
    const { width, height, rgba } = flag();
    const bytes = PNG.sync.write(Object.assign(new PNG({ width, height }), { data: Buffer.from(rgba) }));
    expect(extentOf(await show(<Image src={bytes} />), BLUE)).toEqual({ x: 28, y: 8, width: 20, height: 20 });
    await expect(show(<Image src={bytes.subarray(0, 40)} />)).rejects.toThrow("the Image's src");
    await expect(show(<Image src="logo.png" />)).rejects.toThrow('loadImage');
  });

  test('another picture sends only what differs', async () => {
    const screen = await show(<Image src={flag()} />);
    expect((await screen.change(<Image src={flag([0, 255, 0, 255])} />)).operations).toMatchSnapshot();
  });
});
