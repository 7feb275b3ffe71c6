import { join } from 'node:path';
import type { CommittedFrame } from 'blitkit/scene';
import { render } from 'blitkit/testing';
import { describeCost, describeFrame } from './describe-frame.ts';
import type { Tour } from './tours.tsx';

/** Plays a tour on the emulator, telling of each frame, and leaves a picture of each step in a folder. */
export async function playTour(
  { name, element, steps }: Tour,
  folder: string,
  print: (text: string) => void,
): Promise<void> {
  const costs: number[] = [];
  const onFrame = (frame: CommittedFrame): void => {
    if (frame.bytes === 0) return;
    costs.push(frame.bytes);
    print(describeFrame(frame));
  };
  const pathOf = (step: number): string => join(folder, `${name}-${String(step).padStart(2, '0')}.png`);
  print(`\n${name} 0: Start`);
  const screen = await render(element, { onFrame });
  try {
    await screen.savePicture(pathOf(0));
    for (const [index, [caption, act]] of steps.entries()) {
      print(`\n${name} ${index + 1}: ${caption}`);
      await act(screen);
      await screen.savePicture(pathOf(index + 1));
    }
  } finally {
    await screen.close();
  }
  const median = costs.toSorted((a, b) => a - b)[costs.length >> 1];
  const whole = screen.display.width * screen.display.height * 2;
  print(
    `\n${name}: ${costs.length} frames. The median is ${describeCost(median)}; a whole screen would be ${describeCost(whole)}.`,
  );
}
