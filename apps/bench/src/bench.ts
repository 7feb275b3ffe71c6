import { cpus } from 'node:os';
import { type Measurement, measure } from './measure.ts';
import { table, workloadTable } from './report.ts';
import type { Figure } from './targets/figure.ts';
import { scalingFigures } from './targets/scaling.ts';
import { trafficFigures } from './targets/traffic.ts';
import { fileWorkloads } from './workloads/files.ts';
import { sceneWorkloads } from './workloads/scenes.ts';

export interface BenchOptions {
  readonly only?: string;
  readonly passes: number;
  readonly json?: boolean;
}

function progress(doing: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${doing}`);
}

export async function bench(folder: string | undefined, { only, passes, json }: BenchOptions): Promise<void> {
  const all = folder ? await fileWorkloads(folder) : sceneWorkloads();
  const chosen = all.filter(({ name }) => name.includes(only ?? ''));
  if (chosen.length === 0)
    throw new Error(`no workload's name holds "${only}"; they are ${all.map(({ name }) => name).join(', ')}`);
  const workloads: Measurement[] = [];
  for (const workload of chosen) {
    progress(`measuring ${workload.name}`);
    workloads.push(await measure(workload, passes));
  }
  progress('measuring the targets');
  const figures: Figure[] = folder || only ? [] : [...(await trafficFigures()), ...(await scalingFigures())];
  progress('');

  const machine = `Node ${process.versions.node} on ${cpus()[0]?.model ?? process.arch}`;
  if (json) return console.log(JSON.stringify({ machine, workloads, figures }, undefined, 2));
  console.log(`${machine}. Means for a frame; times in ms, with the bus at 20 MHz.\n\n${workloadTable(workloads)}`);
  const rows = figures.map(({ name, value, limit }) => [
    name,
    String(Number(value.toFixed(3))),
    String(limit),
    value <= limit ? 'met' : 'MISSED',
  ]);
  if (rows.length > 0) console.log(`\n${table([['figure', 'measured', 'at most', ''], ...rows])}`);
}
