import { Emulator, S1d13781Gfx } from 'blitkit/driver';
import { Display } from 'blitkit/scene';
import { expect, test } from 'vitest';

test("a display restores its screen after Epson's API has drawn on it, and not after a mere read", async () => {
  const transport = new Emulator({ strict: true });
  const display = await Display.open({ transport });
  const scene = { main: { background: '#0000ff', children: [] } };
  await display.show(scene);
  const lcd = new S1d13781Gfx(transport);
  expect(await lcd.getPixel(S1d13781Gfx.window_Main, 0, 0)).toBe(0x001f);
  expect((await display.show(scene)).bytes).toBe(0);

  await lcd.drawPixel(S1d13781Gfx.window_Main, 0, 0, 0xf800);
  expect(transport.picture().pixels[0]).toBe(0xff0000);
  await lcd.lcdSetRotation(90);
  await display.show(scene);
  expect([transport.picture().pixels.every((pixel) => pixel === 0x0000ff), lcd.lcdGetRotation()]).toEqual([true, 0]);
  await display.close();
});
