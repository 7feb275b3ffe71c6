import { Button, ScrollView } from 'blitkit/widgets';
import { describe, expect, test } from 'vitest';
import { crisp, pressLog, show } from './helpers.tsx';

const options = { theme: crisp };

describe('after a flick', () => {
  async function flick(input, pause = 0) {
    const { log, handlers } = pressLog();
    const screen = await show(
      <ScrollView>
        <Button height={5000} {...handlers} />
      </ScrollView>,
      { ...options, input },
    );
    await screen.pointerDown({ x: 50, y: 200 });
    for (const y of [180, 160, 140]) {
      await screen.advance(20);
      await screen.pointerMove({ x: 50, y });
    }
    await screen.advance(pause);
    await screen.pointerUp();
    return { screen, log, offset: () => screen.getByRole('region').value };
  }

  test.each([
    [{}, 0, 60],
    [{ coast: true }, 200, 60],
    [{ coast: true }, 0, 351],
  ])('with %j and a pause of %i ms, a list comes to rest at %i', async (input, pause, end) => {
    const { screen, offset } = await flick(input, pause);
    await screen.advance(3000);
    expect([offset(), screen.clock.pendingTimers]).toEqual([end, 0]);
  });

  test('a touch stops the list, and presses nothing', async () => {
    const { screen, log, offset } = await flick({ coast: true });
    await screen.advance(100);
    await screen.tap({ x: 50, y: 100 });
    const stopped = offset();
    await screen.advance(1000);
    expect([log, offset()]).toEqual([['in', 'cancelled'], stopped]);
  });
});
