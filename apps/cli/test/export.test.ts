import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { definePlant, defineStore } from 'blitkit/plant';
import { openPlant } from 'blitkit/plant/node';
import { expect, onTestFinished, test } from 'vitest';
import { blitkitSync as blitkit } from './processes.ts';

test('export reads the folder of a running panel, and refuses a time that does not exist', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'blitkit export '));
  const settings = defineStore('settings', { initial: { name: 'a' } });
  const running = await openPlant(definePlant({ tags: {}, stores: [settings] }), { folder });
  onTestFinished(() => running.close().then(() => rmSync(folder, { recursive: true })));
  await settings.set({ name: '=b' });
  const out = join(folder, 'changes.csv');
  const refused = blitkit('export', folder, 'changes', '--out', out, '--from', '2026-02-30');
  expect([refused.status, refused.stderr, existsSync(out)]).toEqual([1, expect.stringContaining('Give a time'), false]);
  expect(blitkit('export', folder, 'changes', '--out', out).status).toBe(0);
  expect(readFileSync(out, 'utf8')).toMatch(/Z,stored,settings,settings,name,a,'=b,,,\r\n$/);
});
