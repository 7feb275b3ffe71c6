import type { Operation } from './operations.ts';

const MOST_COLORS_SHOWN = 4;

export function formatColor(rgb: number): string {
  return `#${rgb.toString(16).padStart(6, '0')}`;
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

function details(operation: Operation): string {
  if (operation.kind === 'pip') return operation.change;
  if (operation.kind === 'upload') return count(operation.data.length, 'byte');
  if (operation.kind === 'lut') {
    const { layer, first, colors } = operation;
    const entries = colors.length === 1 ? first : `${first}-${first + colors.length - 1}`;
    return [layer, entries, ...(colors.length > MOST_COLORS_SHOWN ? [] : colors.map(formatColor))].join(' ');
  }
  const { x, y, width, height } = operation.area;
  const place = (dx = 0, dy = 0): string => `${operation.surface} ${x - dx},${y - dy} ${width}x${height}`;
  switch (operation.kind) {
    case 'fill':
      return `${place()} ${formatColor(operation.color)}`;
    case 'expand':
      return `${place()} ${formatColor(operation.color)} on ${formatColor(operation.background)}`;
    case 'move':
      return `${place(operation.dx, operation.dy)} by ${operation.dx},${operation.dy}`;
    case 'burst': {
      const bytes = operation.writes.reduce((sum, { data }) => sum + data.length, 0);
      return `${place()} ${count(bytes, 'byte')} in ${count(operation.writes.length, 'run')}`;
    }
    default:
      return place();
  }
}

/** An operation on one line, such as `move   main 12,40 440x220 by 0,-8`. */
export function formatOperation(operation: Operation): string {
  return `${operation.kind.padEnd(6)} ${details(operation)}`;
}

/** Operations one to a line, which is what snapshot tests hold. */
export function formatOperations(operations: readonly Operation[]): string {
  return operations.map(formatOperation).join('\n');
}
