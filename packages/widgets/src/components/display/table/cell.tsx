import { type FC, memo, type ReactNode } from 'react';
import { Row } from '../../layout/box.tsx';
import { InCellContext } from '../../layout/in-cell.ts';
import { Label, labelled } from '../../layout/label.tsx';
import { CELL_GAP, type CellLayout } from './columns.ts';

/** One cell. While its text stays the same it is not rendered again. */
export const Cell: FC<CellLayout & { children: ReactNode }> = memo(function Cell({
  width,
  flex,
  justifyContent,
  children,
}) {
  return (
    <Row role="cell" gap={CELL_GAP} alignItems="center" width={width} flex={flex} justifyContent={justifyContent}>
      {typeof children === 'string' ? <Label wrap={false}>{children}</Label> : labelled(children, { wrap: false })}
    </Row>
  );
});

/** A cell that holds an input. */
export function EditableCell({ children, ...layout }: CellLayout & { children: ReactNode }): ReactNode {
  return (
    <Row role="cell" alignSelf="stretch" alignItems="center" {...layout}>
      <InCellContext value>{children}</InCellContext>
    </Row>
  );
}
