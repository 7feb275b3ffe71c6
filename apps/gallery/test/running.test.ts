import { afterEach, expect, test, vi } from 'vitest';
import { ActionRecorder } from '../src/page/running/action-recorder.ts';
import { LivePicture } from '../src/page/running/live-picture.ts';

afterEach(() => vi.useRealTimers().unstubAllGlobals());

test.each([3, 4, 5, 6])('an effect that ends after %i looks at the chip is followed to its end', (end) => {
  vi.useFakeTimers().stubGlobal('requestAnimationFrame', (callback) => callback());
  let looks = 0;
  const live = new LivePicture({
    get animating() {
      return looks++ < end;
    },
    picture: () => (looks++ < end ? 'fading' : 'full colour'),
  });
  const frame = live.follow((picture) => ({ picture }));
  vi.runAllTimers();
  expect(frame.picture).toBe('full colour');
});

test('the recorder tells taps, holds, drags, turns and typing apart, and keeps the pauses that matter', () => {
  const recorder = new ActionRecorder(() => ({ by: 'role', role: 'switch', name: 'Run\n', index: 1 }), 0);
  const touch = (from, to, dx = 0) => {
    recorder.add({ type: 'pointer', phase: 'down', point: { x: 5, y: 9 } }, from);
    recorder.add({ type: 'pointer', phase: 'up', point: { x: 5 + dx, y: 9 } }, to);
  };
  touch(1000, 1100);
  recorder.noteFrame(1110);
  touch(2000, 3000);
  recorder.noteFrame(4000);
  touch(5000, 5100, 40);
  for (const steps of [1, 1, -1]) recorder.add({ type: 'turn', steps }, 5200);
  for (const key of ['4', '2', 'Enter', 'Enter']) recorder.add({ type: 'key', phase: 'down', key }, 5300);
  const target = "screen.getAllByRole('switch', { name: 'Run\\n' })[1]";
  expect(recorder.code.match(/(?<=await screen\.).*(?=;)/g)).toEqual([
    `tap(${target})`,
    `hold(${target}, 1000)`,
    'advance(2000)',
    'drag({ x: 5, y: 9 }, { dx: 40, dy: 0, steps: 4 })',
    'turn(2)',
    'turn(-1)',
    "type('42')",
    'press()',
  ]);
});
