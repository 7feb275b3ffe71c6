import { checkProp, isRecord, oneOf, requireProp, type ValueRule } from '@blitkit/core';
import type { Drawing, PartLook } from '@blitkit/scene';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { useSize } from '../../renderer/use-size.ts';
import { useRuntime } from '../../runtime/runtime.ts';
import type { ColorProp } from '../../theme/theme.ts';
import { useColor, useTheme } from '../../theme/theme-context.tsx';
import { naturalSize } from '../image/natural-size.ts';
import { DrawnBox } from '../layout/box.tsx';
import { SvgContext, type SvgScope } from './svg-context.ts';

/** The props of `Svg`. */
export interface SvgProps extends ItemProps {
  /** From `loadSvg` or `parseSvg`. */
  src: Drawing;
  /** In a box of another shape: all of it (the default), cropped to fill the box, or distorted. */
  fit?: 'contain' | 'cover' | 'stretch';
  /** What `currentColor` means, as in icons. Default: the colour of text. */
  color?: ColorProp;
  /** Hide the banding of gradients in a narrow pixel format. */
  dither?: boolean;
  /** What tests find it by. */
  label?: string;
  /** An `SvgPart` for each element that is live. */
  children?: ReactNode;
}

interface Entry {
  readonly id: string;
  readonly look: PartLook;
}

const FITS: ValueRule = oneOf(['contain', 'cover', 'stretch']);
const DRAWING: ValueRule = {
  expected: "a drawing, such as await loadSvg(new URL('./plant.svg', import.meta.url))",
  accepts: (value) => isRecord(value) && typeof value.view === 'function',
};

/** Several parts may name one element, each for what it sets. */
function merged(entries: readonly Entry[]): Map<string, PartLook> {
  const looks = new Map<string, PartLook>();
  for (const { id, look } of entries) looks.set(id, looks.has(id) ? { ...looks.get(id), ...look } : look);
  return looks;
}

/** A drawing. It has its own size unless it is given one; given one side, it keeps its proportions. It never mirrors. */
export function Svg({ src, fit = 'contain', color, dither = false, label, children, ...box }: SvgProps): ReactNode {
  requireProp('src', src, DRAWING);
  checkProp('fit', fit, FITS);
  const { fonts } = useRuntime();
  const { antialias } = useTheme();
  const ink = useColor(color);
  const [room, onLayout] = useSize();
  const view = useMemo(
    () =>
      room &&
      src.view({ fit, dither, color: ink, fontAt: (size, bold) => fonts.resolve({ size, bold, antialias }), ...room }),
    [src, room, fit, dither, ink, fonts, antialias],
  );
  // Looks belong to the drawing that they were given for: the next one may not have their ids.
  const [entries, setEntries] = useState<readonly (Entry & { src: Drawing })[]>([]);
  const addLook = useCallback(
    (id: string, look: PartLook) => {
      const entry = { id, look, src };
      setEntries((all) => [...all, entry]);
      return () => setEntries((all) => all.filter((other) => other !== entry));
    },
    [src],
  );
  const looks = useMemo(() => merged(entries.filter((entry) => entry.src === src)), [entries, src]);
  const draw = useMemo(() => {
    const nodes = view?.nodes(looks) ?? [];
    return () => nodes;
  }, [view, looks]);
  const hiding = JSON.stringify(
    [...looks].flatMap(([id, { hidden }]) => (hidden === undefined ? [] : [[id, { hidden }]])).sort(),
  );
  const scope = useMemo(
    (): SvgScope => ({ drawing: src, view, visibility: new Map(JSON.parse(hiding)), addLook }),
    [src, view, hiding, addLook],
  );
  return (
    <DrawnBox role="img" name={label} {...naturalSize(src, box)} {...box} clip draw={draw} onLayout={onLayout}>
      <SvgContext value={scope}>{children}</SvgContext>
    </DrawnBox>
  );
}
