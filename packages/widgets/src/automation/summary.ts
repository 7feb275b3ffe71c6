import type { CommittedFrame, Operation } from '@blitkit/scene';

/** The component that an operation was for. */
export interface Cause {
  /** The same for as long as the component is mounted, and rising in the order of mounting. */
  readonly key: number;
  /** Such as `Button "Start"`. */
  readonly name: string;
}

/** A frame, with the cause of each of its operations. */
export interface AttributedFrame {
  readonly frame: CommittedFrame;
  readonly causes: readonly Cause[];
}

/** What one component cost in an update. */
export interface ComponentCost {
  /** Such as `Label "22 °C"`, as it stood after its last operation. */
  readonly name: string;
  readonly bytes: number;
  /** How many operations of each kind. */
  readonly operations: Readonly<Partial<Record<Operation['kind'], number>>>;
}

const MOST_LINES = 8;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** In the order of mounting, which a better order of operations does not change. */
export function costsByComponent(frames: readonly AttributedFrame[]): ComponentCost[] {
  const costs = new Map<number, ComponentCost>();
  for (const { frame, causes } of frames)
    frame.operations.forEach(({ kind }, index) => {
      const { key, name } = causes[index];
      const { bytes, operations }: Omit<ComponentCost, 'name'> = costs.get(key) ?? { bytes: 0, operations: {} };
      costs.set(key, {
        name,
        bytes: bytes + frame.operationBytes[index],
        operations: { ...operations, [kind]: (operations[kind] ?? 0) + 1 },
      });
    });
  return [...costs].sort(([a], [b]) => a - b).map(([, cost]) => cost);
}

function formatCost({ name, bytes, operations }: ComponentCost): string {
  const kinds = Object.entries(operations).sort(([a], [b]) => (a < b ? -1 : 1));
  return `${name}: ${kinds.map(([kind, count]) => `${count} ${kind}`).join(', ')}; ${bytes} B`;
}

/** A line for each of the dearest components, in the order given, and one for the rest. */
export function formatCosts(costs: readonly ComponentCost[]): string {
  const rest = costs.length > MOST_LINES ? costs.toSorted((a, b) => b.bytes - a.bytes).slice(MOST_LINES - 1) : [];
  const left = new Set(rest);
  const lines = costs.filter((cost) => !left.has(cost)).map(formatCost);
  if (rest.length > 0)
    lines.push(`${rest.length} more components; ${rest.reduce((sum, { bytes }) => sum + bytes, 0)} B`);
  return lines.join('\n');
}

export function summarise(
  costs: readonly ComponentCost[],
  { bytes, transactions, frames }: { readonly bytes: number; readonly transactions: number; readonly frames: number },
): string {
  if (frames === 0) return 'nothing sent';
  const total = `total: ${counted(frames, 'frame')}, ${counted(transactions, 'transaction')}; ${bytes} B`;
  return costs.length > 0 ? `${formatCosts(costs)}\n${total}` : total;
}
