import { ManualClock } from '@blitkit/core';
import { connectLink, definePlant, defineTags } from 'blitkit/plant';
import { MemoryStorage } from '../src/storage/memory-storage.ts';
import { entries } from './helpers.ts';

export const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
export const NOON = Date.UTC(2026, 5, 1, 12);
export const settle = () => new Promise((resolve) => setImmediate(resolve));
export const ROLES = { operator: { initialPin: '1111' }, engineer: { label: 'Engineer', initialPin: '2222' } };
export const events = (journal) => entries(journal).map(({ event }) => event);

/** One run of a panel, from boot. Give the last one's storage to restart it. */
export async function boot(declare = (_tags) => ({}), { storage = new MemoryStorage(), wall = NOON, ...more } = {}) {
  const tags = defineTags({
    level: { unit: 'm', limits: { alarmHigh: 3 } },
    limit: { unit: 'm', writable: true, ...(more.requires && { requires: more.requires }) },
    tripped: { type: 'boolean' },
  });
  const plant = definePlant({ tags, ...declare(tags) });
  const clock = new ManualClock();
  let offset = wall;
  const hasher = { hash: async (pin) => `#${pin}`, verify: async (pin, hash) => hash === `#${pin}` };
  const wallTime = () => offset + clock.now();
  plant.open({ storage, clock, hasher, wallTime, saveEvery: 30_000, maxBytes: more.maxBytes ?? 2 ** 30 });
  let feed;
  const connect = (given) => {
    feed = given;
    return { close() {}, write: async (tag, value) => feed.set(tag, value) };
  };
  connectLink(tags, { name: 'test', connect }, { clock, onStatus() {} });
  await settle();
  return {
    ...plant,
    plant,
    feed,
    storage,
    clock,
    set: (name, value) => feed.set(tags[name], value),
    setWall(time) {
      offset = time - clock.now();
    },
    advance: (time) => clock.advance(time, () => {}),
  };
}
