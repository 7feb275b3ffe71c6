import { seededRandom } from '@blitkit/core';
import { render } from 'blitkit/testing';
import { Box, Dialog, Label, Toast } from 'blitkit/widgets';
import { expect, test, vi } from 'vitest';
import { samePixels, show } from './helpers.tsx';

test('a dialog that opens again as it was gives the same scene, and no pixel is sent', async () => {
  const dialog = (open) => (
    <Dialog open={open} title="Stop?" onClose={() => {}}>
      The batch will be lost.
    </Dialog>
  );
  const screen = await show(dialog(true));
  const first = { pip: screen.display.scene.pip, picture: screen.picture() };
  await screen.rerender(dialog(false));
  const onFrame = vi.fn();
  screen.display.on('frame', onFrame);
  await screen.rerender(dialog(true));
  expect(screen.display.scene.pip).toEqual(first.pip);
  expect(onFrame.mock.calls.flatMap(([{ operations }]) => operations.map(({ kind }) => kind))).toEqual(['pip']);
  expect(samePixels(screen.picture(), first.picture)).toBe(true);
});

test('overlays of one name and size that follow each other each show their own content', async () => {
  const random = seededRandom(5);
  const below = (limit) => Math.floor(random() * limit);
  const part = (key) =>
    below(2) ? (
      <Label key={key}>Pump {below(3)}</Label>
    ) : (
      <Box key={key} height={8 + below(3)} background={below(2) ? 'accent' : 'danger'} />
    );
  const dialog = (key) => (
    <Dialog key={key} open={below(4) > 0} title="Stop?" height={160}>
      {[0, 1, 2].filter(() => below(3) > 0).map(part)}
      <Toast open={below(4) === 0} effect="none">
        Saved
      </Toast>
    </Dialog>
  );
  const screen = await show(null);
  for (let step = 0; step < 40; step++) {
    const element = dialog(below(2));
    await screen.rerender(element);
    const fresh = await render(element);
    const expected = fresh.picture();
    await fresh.close();
    expect(samePixels(screen.picture(), expected), `step ${step}`).toBe(true);
  }
});
