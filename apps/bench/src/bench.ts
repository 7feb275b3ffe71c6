import { type Measurement, measure } from './measure.ts';
import { PANEL_NAMES } from './panels/screens.tsx';
import { describeConditions, describeMachine } from './report/machine.ts';
import { figureTable, headlineTable, panelTable, workloadTable } from './report/tables.ts';
import { writeDocs } from './report/write-docs.ts';
import { cliffFigures } from './targets/cliffs.tsx';
import { enduranceFigures } from './targets/endurance.ts';
import type { Figure } from './targets/figure.ts';
import { longTrendFigures } from './targets/long-trend.tsx';
import { manyTagsFigures } from './targets/many-tags.tsx';
import { drawingFigures, type PanelResult, panelFigures } from './targets/panels.ts';
import { scalingFigures } from './targets/scaling.ts';
import { startUpFigures } from './targets/start-up.ts';
import { trafficFigures } from './targets/traffic.ts';
import { warmTrafficFigures } from './targets/warm-traffic.tsx';
import { CHECKOUT, FIRST_RELEASE, findVersion, probe, runProgram, type Version } from './versions/version.ts';
import { fileWorkloads } from './workloads/files.ts';
import { sceneWorkloads } from './workloads/scenes.ts';
import { widgetWorkloads } from './workloads/widgets.tsx';
import type { Workload } from './workloads/workload.ts';

export interface BenchOptions {
  readonly only?: string;
  readonly passes: number;
  /** Seconds. */
  readonly warmUp: number;
  /** For each panel. */
  readonly seconds: number;
  /** A commit, or a folder where blitkit is installed. */
  readonly against?: string | true;
  /** So many updates of one screen, and nothing else. */
  readonly endure?: number;
  readonly json?: boolean;
  readonly write?: boolean;
  /** How many updates the endurance run of `write` has. */
  readonly updates: number;
}

interface Results {
  readonly panels: PanelResult[];
  readonly workloads: Measurement[];
  readonly figures: Figure[];
}

/** Something to measure, which adds to the results. */
interface Part {
  readonly name: string;
  measure(results: Results, versions: readonly Version[]): Promise<unknown>;
}

/** Each is given the checkout, and then the version to compare it with, if there is one. */
const TARGETS: Readonly<Record<string, (versions: readonly Version[]) => Promise<Figure[]>>> = {
  'start-up': startUpFigures,
  drawing: drawingFigures,
  'warm traffic': warmTrafficFigures,
  traffic: trafficFigures,
  cliffs: cliffFigures,
  scaling: scalingFigures,
  'plant, many tags': manyTagsFigures,
  'plant, a long trend': longTrendFigures,
};

function progress(doing: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${doing}`);
}

async function partsOf(folder: string | undefined, { passes, warmUp, seconds, endure }: BenchOptions): Promise<Part[]> {
  const ofWorkload = (workload: Workload): Part => ({
    name: workload.name,
    measure: async ({ workloads }) => workloads.push(await measure(workload, passes, warmUp)),
  });
  const ofTarget = ([name, figuresOf]: [string, (typeof TARGETS)[string]]): Part => ({
    name: `targets: ${name}`,
    measure: async ({ figures }, versions) => figures.push(...(await figuresOf(versions))),
  });
  if (endure) return [ofTarget(['endurance', () => enduranceFigures(endure, progress)])];
  if (folder) return (await fileWorkloads(folder)).map(ofWorkload);
  const ofPanels = PANEL_NAMES.map(
    (name): Part => ({
      name: `panels: ${name}`,
      async measure({ panels }, versions): Promise<void> {
        const [now, earlier] = await probe(versions, name, seconds);
        panels.push({ name, now, earlier });
      },
    }),
  );
  const workloads = [...sceneWorkloads(), ...widgetWorkloads()];
  return [...ofPanels, ...Object.entries(TARGETS).map(ofTarget), ...workloads.map(ofWorkload)];
}

async function collect(folder: string | undefined, options: BenchOptions): Promise<Results> {
  const { only = '', write, endure, against = write && !folder && !endure } = options;
  const all = await partsOf(folder, options);
  const chosen = all.filter(({ name }) => name.includes(only));
  if (chosen.length === 0)
    throw new Error(`no part's name holds "${only}"; they are ${all.map(({ name }) => name).join(', ')}`);
  progress('installing the version to compare with');
  const versions = against ? [CHECKOUT, await findVersion(against === true ? FIRST_RELEASE : against)] : [CHECKOUT];
  const results: Results = { panels: [], workloads: [], figures: [] };
  for (const part of chosen) {
    progress(`measuring ${part.name}`);
    await part.measure(results, versions);
  }
  progress('');
  results.figures.unshift(...panelFigures(results.panels));
  return results;
}

export async function bench(folder: string | undefined, options: BenchOptions): Promise<void> {
  const results = await collect(folder, options);
  const { panels, workloads, figures } = results;
  const machine = describeMachine();
  const sections: Record<string, string> = {};
  if (panels.length > 0) sections.panels = panelTable(panels);
  if (workloads.length > 0) sections[folder ? 'scene files' : 'workloads'] = workloadTable(workloads);
  if (figures.length > 0) sections[options.endure ? 'endurance' : 'targets'] = figureTable(figures);
  if (options.json) console.log(JSON.stringify({ machine, ...results }, undefined, 2));
  else console.log([machine, ...Object.values(sections)].join('\n\n'));
  if (!options.write) return;
  writeDocs(sections);
  if (panels.length === 0) return;
  writeDocs({ headline: headlineTable(panels), machine: describeConditions() });
  // In a process of its own, because its peak size is one of the figures.
  progress(`keeping one screen changing, ${options.updates} times`);
  const endurance = [...process.execArgv, process.argv[1], '--endure', String(options.updates), '--write'];
  const printed = await runProgram(process.execPath, endurance);
  progress('');
  if (!options.json) console.log(`\n${printed.trimEnd()}`);
}
