import { formatOperation, type Operation } from '@blitkit/scene';
import { type ReactNode, useMemo } from 'react';
import type { Highlight } from '../preview/outlines.tsx';
import type { FrameRecord } from '../running/history.ts';
import { grouped, WithSwatches } from '../ui/figures.tsx';
import { RowList } from '../ui/row-list.tsx';

interface OperationsProps {
  readonly frame: FrameRecord;
  onPoint(highlight: Highlight | undefined): void;
}

interface Row {
  readonly operation: Operation;
  readonly bytes: number;
  readonly index: number;
}

const MEANINGS: Readonly<Record<Operation['kind'], string>> = {
  fill: 'The blitter paints an area in one colour',
  expand: 'The blitter paints an area in two colours, from bits in spare memory',
  move: 'The blitter moves pixels that are on the screen already',
  copy: 'The blitter copies pixels from spare memory',
  store: 'The blitter keeps pixels in spare memory for later',
  burst: 'Pixels are sent over the bus',
  upload: 'Bits or pixels are sent to spare memory, for later operations',
  lut: 'LiveOptions-up table entries are set',
  pip: 'Registers of the PIP layer are set',
};

function highlightOf(operation: Operation): Highlight {
  const { outline } = operation;
  if (!outline) return { areas: [] };
  // Only the main layer's pixels lie as the screen's do.
  if (operation.kind !== 'move' || operation.surface !== 'main') return { areas: [outline] };
  return { areas: [outline], source: { ...outline, x: outline.x - operation.dx, y: outline.y - operation.dy } };
}

export function Operations({ frame, onPoint }: OperationsProps): ReactNode {
  const rows = useMemo(
    () => frame.operations.map((operation, index): Row => ({ operation, bytes: frame.operationBytes[index], index })),
    [frame],
  );
  const total = (some: readonly Row[]): number => some.reduce((sum, { bytes }) => sum + bytes, 0);
  const kinds = [...new Set(frame.operations.map(({ kind }) => kind))].map((kind) => {
    const ofKind = rows.filter(({ operation }) => operation.kind === kind);
    return { kind, count: ofKind.length, bytes: total(ofKind) };
  });
  const rest = frame.bytes - total(rows);
  return (
    <>
      <RowList
        label="Operations"
        role="listbox"
        rows={rows}
        onPoint={(row) => onPoint(row && { ...highlightOf(row.operation), cause: frame.causes[row.index]?.name })}
      >
        {({ operation, bytes }) => (
          <>
            <span className="kind" data-kind={operation.kind} title={MEANINGS[operation.kind]}>
              {operation.kind}
            </span>
            <span className="text" title={formatOperation(operation)}>
              <WithSwatches text={formatOperation(operation).slice(operation.kind.length).trim()} />
            </span>
            <span className="amount">{grouped(bytes)} B</span>
          </>
        )}
      </RowList>
      <footer className="summary">
        <div className="stack">
          {kinds.map(({ kind, bytes }) => (
            <i key={kind} data-kind={kind} style={{ flexGrow: bytes }} title={`${kind}: ${grouped(bytes)} bytes`} />
          ))}
        </div>
        <p>
          {kinds.map(({ kind, count }) => (
            <span key={kind} title={MEANINGS[kind]}>
              <i className="swatch" data-kind={kind} />
              {grouped(count)} {kind}
            </span>
          ))}
          {rest > 0 && (
            <span title="Such as waiting for the blitter, or switching the panel on">+ {grouped(rest)} B besides</span>
          )}
        </p>
      </footer>
    </>
  );
}
