import { Button, NumberField, Overlay, useIdle } from 'blitkit/widgets';
import { describe, expect, test } from 'vitest';
import { crisp, show } from './helpers.tsx';

const options = { theme: crisp };

describe('useIdle', () => {
  function Saver({ log, children }) {
    const idle = useIdle(1000, { onIdle: () => log.push('idle'), onActive: () => log.push('active') });
    return (
      <>
        {children}
        <Overlay open={idle} modal priority={99} width="100%" height="100%" />
      </>
    );
  }

  test('hears keypads, turns and held buttons, and the touch that ends it does nothing else', async () => {
    const log = [];
    const screen = await show(
      <Saver log={log}>
        <Button onPress={() => log.push('press')}>Go</Button>
        <NumberField label="Level" value={1} />
      </Saver>,
      options,
    );
    for (const act of [
      () => screen.tap('Level'),
      () => screen.tap('7'),
      () => screen.turn(1),
      () => screen.press('Escape'),
      () => screen.hold('Go', 3000),
    ]) {
      await act();
      await screen.advance(999);
    }
    expect(log.splice(0)).toEqual(['press']);
    await screen.advance(1);
    expect([log, screen.clock.pendingTimers]).toEqual([['idle'], 0]);
    await screen.tap({ x: 20, y: 20 });
    expect(log).toEqual(['idle', 'active']);
  });
});
