import { cpus, loadavg } from 'node:os';

export function describeMachine(): string {
  const cores = cpus();
  return `Node ${process.versions.node} on ${cores.length} cores of ${cores[0]?.model.trim() ?? process.arch}`;
}

/** The machine, and whether other work was stretching the times. */
export function describeConditions(): string {
  const [, load] = loadavg();
  const busy = ` **Other work kept it busy (load ${Math.round(load)}), so the times are too long.**`;
  return `Measured with ${describeMachine()}.${load > 2 * cpus().length ? busy : ''}`;
}
