import { ManualClock } from 'blitkit/driver';
import { expect, test } from 'vitest';
import { Station } from '../src/station/station.ts';

function poll(station: Station, times: number) {
  for (let count = 0; count < times; count++) station.poll();
  return station.store.get();
}

test('a pump that is run by hand stops when the link is cut, though the release never arrives', () => {
  const station = new Station(new ManualClock(), 1);
  station.jog(0);
  expect(poll(station, 1).report.pumps[0].mode).toBe('jogging');
  station.simulate({ cableCut: true });
  poll(station, 1);
  station.simulate({ cableCut: false });
  expect(poll(station, 1).report.pumps[0].mode).toBe('stopped');
});

test('the pumps take turns, and keep the level between its settings', () => {
  const station = new Station(new ManualClock(), 1);
  const reports = Array.from({ length: 600 }, () => poll(station, 4).report);
  const levels = reports.map(({ level }) => level);
  expect(Math.min(...levels)).toBeCloseTo(1, 1);
  expect(Math.max(...levels)).toBeCloseTo(2.4, 1);
  const running = reports.map(({ pumps }) => pumps.findIndex(({ mode }) => mode === 'running'));
  const starts = running.filter((pump, index) => pump >= 0 && pump !== running[index - 1]);
  expect(starts.slice(0, 4)).toEqual([1, 0, 1, 0]);
});

test('the list of alarms has a bound, and keeps one that is still active', () => {
  const station = new Station(new ManualClock(), 1);
  station.simulate({ blockage: true });
  for (let count = 0; count < 300; count++) {
    station.simulate({ cableCut: count % 2 === 1 });
    poll(station, 4);
  }
  const { alarms } = station.store.get();
  expect(alarms).toHaveLength(101);
  expect(alarms.at(-1)).toMatchObject({ kind: 'pumpTripped', active: true });
});
