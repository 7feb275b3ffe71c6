import { type Assets, nodeBounds } from '@blitkit/scene';
import { type ReactNode, useMemo, useState } from 'react';
import type { Highlight } from '../preview/outlines.tsx';
import type { FrameRecord } from '../running/history.ts';
import { grouped, WithSwatches } from '../ui/figures.tsx';
import { Icon } from '../ui/icon.tsx';
import { RowList } from '../ui/row-list.tsx';
import { type SceneRow, sceneRows } from './scene-rows.ts';

interface SceneTreeProps {
  readonly frame: FrameRecord;
  readonly assets: Assets;
  onPoint(highlight: Highlight | undefined): void;
}

const INDENT = 10;

export function SceneTree({ frame, assets, onPoint }: SceneTreeProps): ReactNode {
  const [closed, setClosed] = useState<ReadonlySet<string>>(new Set());
  const rows = useMemo(() => sceneRows(frame.scene, frame.before?.scene, closed), [frame, closed]);
  const highlightOf = ({ node, origin }: SceneRow): Highlight => {
    const bounds = nodeBounds({ ...node, hidden: false }, assets);
    return { areas: bounds ? [{ ...bounds, x: bounds.x + origin.x, y: bounds.y + origin.y }] : [] };
  };
  const toggle = ({ path, open }: SceneRow, toOpen = !open): void => {
    if (open !== undefined)
      setClosed(new Set(toOpen ? [...closed].filter((other) => other !== path) : [...closed, path]));
  };
  return (
    <>
      <RowList
        label="Scene"
        role="tree"
        rows={rows}
        attributes={({ level, open }) => ({ 'aria-level': level, 'aria-expanded': open })}
        onPoint={(row) => onPoint(row && highlightOf(row))}
        onToggle={toggle}
      >
        {({ level, open, type, details, changed }) => (
          <>
            <span className="twisty" style={{ marginLeft: (level - 1) * INDENT }}>
              {open !== undefined && <Icon name="right" />}
            </span>
            <b className={open === undefined ? 'leaf' : undefined}>{type}</b>
            <span className="text" title={details}>
              <WithSwatches text={details} />
            </span>
            {changed && <i className="swatch changed" title="Changed in this frame" />}
          </>
        )}
      </RowList>
      <footer className="summary">
        <p>
          <span>{grouped(rows.length)} nodes listed</span>
          <span>
            <i className="swatch changed" />
            {grouped(rows.filter(({ changed }) => changed).length)} changed in this frame
          </span>
        </p>
      </footer>
    </>
  );
}
