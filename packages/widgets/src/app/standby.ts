import { messageOf } from '@blitkit/core';
import { Emulator, type Picture } from '@blitkit/driver';
import { Chip, standbySteps } from '@blitkit/driver/chip';
import { type Assets, Display, type Scene } from '@blitkit/scene';

async function pictureOf(scene: Scene, { screen }: Display, fonts: Assets['fonts']): Promise<Picture> {
  const transport = new Emulator();
  const display = await Display.open({ ...screen, format: 'indexed', fonts, transport });
  await display.show(scene).finally(() => display.close());
  return transport.picture();
}

/** Has a display's bridge show this scene by itself if the process falls silent. Gives a warning if it cannot. */
export async function storeStandbyScene(
  display: Display,
  scene: Scene,
  fonts: Assets['fonts'],
): Promise<string | undefined> {
  const { transport } = display;
  // An idle display would not notice that the chip has lost its picture.
  const restore = (): void => {
    Chip.on(transport).noteOutsideWrite();
    display.show(display.scene).catch(() => {});
  };
  try {
    await transport.standby?.store(standbySteps(display.screen.panel, await pictureOf(scene, display, fonts)), restore);
    return undefined;
  } catch (error) {
    return `the bridge cannot show an out-of-service picture if this program dies: ${messageOf(error)}`;
  }
}
