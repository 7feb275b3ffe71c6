import { ManualClock, systemClock } from 'blitkit/driver';
import { expect, onTestFinished, test, vi } from 'vitest';

test('a manual clock fires timers in order, each at its own time, and those that they set', async () => {
  const clock = new ManualClock(100);
  const fired = [];
  const note = (name: string) => () => fired.push(`${name} ${clock.now()}`);
  clock.after(30, note('late'));
  clock.after(10, () => clock.after(5, note('chained')));
  clock.after(30, note('tie'));
  clock.after(20, note('cancelled'))();
  clock.after(51, note('beyond'));
  await clock.advance(50);
  expect(fired).toEqual(['chained 115', 'late 130', 'tie 130']);
  expect([clock.now(), clock.pendingTimers]).toEqual([150, 1]);
});

test('a manual clock waits for the work that a timer starts', async () => {
  const clock = new ManualClock();
  const last = vi.fn();
  let work: Promise<unknown>;
  clock.after(1, () => {
    work = new Promise(setImmediate).then(() => clock.after(1, last));
  });
  await clock.advance(2, () => work);
  expect(last).toHaveBeenCalledOnce();
});

test('the system clock waits longer than setTimeout can, and can be cancelled on the way', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const [kept, cancelled] = [vi.fn(), vi.fn()];
  systemClock.after(2 ** 32, kept);
  const cancel = systemClock.after(2 ** 32, cancelled);
  vi.advanceTimersByTime(2 ** 32 - 1);
  expect(kept).not.toHaveBeenCalled();
  cancel();
  vi.advanceTimersByTime(1);
  expect([kept.mock.calls.length, cancelled.mock.calls.length]).toEqual([1, 0]);
});
