import { cpus } from 'node:os';
import { type Measurement, measure } from './measure.ts';
import { figureTable, workloadTable } from './report.ts';
import { enduranceFigures } from './targets/endurance.ts';
import type { Figure } from './targets/figure.ts';
import { scalingFigures } from './targets/scaling.ts';
import { trafficFigures } from './targets/traffic.ts';
import { fileWorkloads } from './workloads/files.ts';
import { sceneWorkloads } from './workloads/scenes.ts';
import { widgetWorkloads } from './workloads/widgets.tsx';

export interface BenchOptions {
  readonly only?: string;
  readonly passes: number;
  /** Seconds. */
  readonly warmUp: number;
  /** So many updates of one screen, and nothing else. */
  readonly endure?: number;
  readonly json?: boolean;
}

interface Results {
  readonly workloads: readonly Measurement[];
  readonly figures: readonly Figure[];
}

function progress(doing: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${doing}`);
}

async function collect(folder: string | undefined, { only, passes, warmUp, endure }: BenchOptions): Promise<Results> {
  if (endure) return { workloads: [], figures: await enduranceFigures(endure, progress) };
  const all = folder ? await fileWorkloads(folder) : [...sceneWorkloads(), ...widgetWorkloads()];
  const chosen = all.filter(({ name }) => name.includes(only ?? ''));
  if (chosen.length === 0)
    throw new Error(`no workload's name holds "${only}"; they are ${all.map(({ name }) => name).join(', ')}`);
  const workloads: Measurement[] = [];
  for (const workload of chosen) {
    progress(`measuring ${workload.name}`);
    workloads.push(await measure(workload, passes, warmUp));
  }
  progress('measuring the targets');
  return { workloads, figures: folder || only ? [] : [...(await trafficFigures()), ...(await scalingFigures())] };
}

export async function bench(folder: string | undefined, options: BenchOptions): Promise<void> {
  const { workloads, figures } = await collect(folder, options);
  progress('');
  const machine = `Node ${process.versions.node} on ${cpus()[0]?.model ?? process.arch}`;
  if (options.json) return console.log(JSON.stringify({ machine, workloads, figures }, undefined, 2));
  console.log(machine);
  if (workloads.length > 0)
    console.log(`\nMeans for a frame; times in ms, with the bus at 20 MHz.\n\n${workloadTable(workloads)}`);
  if (figures.length > 0) console.log(`\n${figureTable(figures)}`);
}
