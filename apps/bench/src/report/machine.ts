import { cpus } from 'node:os';

export function describeMachine(): string {
  const cores = cpus();
  return `Node ${process.versions.node} on ${cores.length} cores of ${cores[0]?.model.trim() ?? process.arch}`;
}
