import { QrCode } from 'blitkit/widgets';
import { encode } from 'uqr';
import { expect, test } from 'vitest';
import { bound, tags } from './bound.tsx';
import { extentOf, RETRO, show, shows } from './helpers.tsx';

const ADDRESS = 'https://example.com/manual?oven=Größe-3';

test.each([{}, { locale: 'he', theme: 'light' }, { display: { format: 'rgb332' }, theme: 'grey' }])(
  'has whole modules and a white margin of four, with %j',
  async (options) => {
    const screen = await show(<QrCode value={ADDRESS} size={150} />, options);
    const { data, size } = encode(ADDRESS, { ecc: 'M', border: 4 });
    const scale = Math.floor(150 / size);
    const { x, y } = extentOf(screen, '#000000');
    const shown = data.map((row, down) =>
      row.map((_, across) => screen.colorAt({ x: x + (across - 4) * scale, y: y + (down - 4) * scale })),
    );
    expect(shown).toEqual(data.map((row) => row.map((dark) => (dark ? '#000000' : '#ffffff'))));
  },
);

test('without a value it shows no code', async () => {
  const screen = await show(<QrCode value={null} label="Manual" />);
  expect([shows(screen, '#ffffff'), screen.texts()]).toEqual([false, ['---', 'Manual']]);
});

test("a text that does not fit is the app's mistake, unless a machine sent it", async () => {
  await expect(show(<QrCode value={ADDRESS} size={30} />)).rejects.toThrow('needs a size of at least 37');
  await expect(show(<QrCode value={'x'.repeat(5000)} />)).rejects.toThrow('5000 characters cannot be written');
  const { screen, set } = await bound(<QrCode tag={tags.batch} size={30} />);
  await set(tags.batch, ADDRESS);
  expect(screen.texts()).toEqual(['---', 'Batch']);
});

test('another text', async () => {
  const screen = await show(<QrCode value="Batch 17" />, RETRO);
  expect((await screen.change(<QrCode value="Batch 18" />)).summary).toMatchSnapshot();
});
