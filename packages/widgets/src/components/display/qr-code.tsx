import { BlitkitError, checkProp, oneOf, TEXT, type ValueRule, wholeBetween } from '@blitkit/core';
import type { Tag } from '@blitkit/plant';
import type { Mask, SceneNode } from '@blitkit/scene';
import { type ReactNode, useCallback, useMemo } from 'react';
import { encode } from 'uqr';
import { MISSING } from '../../locale/format-reading.ts';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { useDrawnTag } from '../../tags/use-tag.ts';
import { Box, DrawnBox } from '../layout/box.tsx';
import { Label } from '../layout/label.tsx';
import { Caption } from './readings/caption.tsx';
import { ReadingState } from './readings/reading-state.tsx';

type Correction = 'L' | 'M' | 'Q' | 'H';

/** The props of `QrCode`. */
export interface QrCodeProps extends ItemProps {
  /** The text, such as an address. `null` and `undefined` show no code. */
  value?: string | null;
  /** Gives the text and the label. There is no code while it is stale or bad, because a scanner could not tell. */
  tag?: Tag;
  label?: string;
  /** Write the label under it. Default true. */
  showLabel?: boolean;
  /** The side of its square, with the white margin. Default 128. */
  size?: number;
  /** How much of it may be hidden: from `L`, 7%, to `H`, 30%. Default `M`, 15%. */
  errorCorrection?: Correction;
}

const VALUE: ValueRule = {
  expected: 'a string, or null if there is none',
  accepts: (value) => value === null || TEXT.accepts(value),
};
const SIZE: ValueRule = wholeBetween(29, 1024);
const CORRECTION: ValueRule = oneOf(['L', 'M', 'Q', 'H']);
/** The margin that the standard asks for, in modules. */
const QUIET_ZONE = 4;
/** No code holds more characters. */
const LONGEST_TEXT = 7089;

function modulesOf(text: string, ecc: Correction): readonly (readonly boolean[])[] | undefined {
  try {
    return text.length > LONGEST_TEXT ? undefined : encode(text, { ecc, border: QUIET_ZONE }).data;
  } catch {
    // Too long for any version, or half of a surrogate pair.
    return undefined;
  }
}

/** The code in modules of whole pixels, or why there is none. */
function codeOf(text: string, ecc: Correction, size: number): Mask | string {
  const modules = modulesOf(text, ecc);
  if (!modules) return `this text of ${text.length} characters cannot be written as a QR code; shorten it`;
  if (modules.length > size) return `this QR code needs a size of at least ${modules.length}, and has ${size}`;
  const scale = Math.floor(size / modules.length);
  const width = modules.length * scale;
  const coverage = new Uint8Array(width * width);
  for (let y = 0; y < width; y++)
    for (let x = 0; x < width; x++)
      if (modules[Math.floor(y / scale)][Math.floor(x / scale)]) coverage[y * width + x] = 255;
  return { width, height: width, coverage };
}

/** A QR code. It is black on white in every theme, as scanners expect. */
export function QrCode(props: QrCodeProps): ReactNode {
  const { value, tag, label: given, showLabel = true, size = 128, errorCorrection = 'M', ...box } = props;
  checkProp('value', value, VALUE);
  checkProp('label', given, TEXT);
  checkProp('size', size, SIZE);
  checkProp('errorCorrection', errorCorrection, CORRECTION);
  const view = useDrawnTag(props);
  const label = view?.label ?? given;
  const held = view ? (view.quality === 'good' ? view.value : undefined) : value;
  const text = held === undefined || held === null ? undefined : String(held);
  const code = useMemo(
    () => (text === undefined ? text : codeOf(text, errorCorrection, size)),
    [text, errorCorrection, size],
  );
  // What a machine sends must not bring the screen down.
  if (typeof code === 'string' && !view) throw new BlitkitError(code);
  const mask = typeof code === 'object' ? code : undefined;
  const draw = useCallback((): SceneNode[] => {
    const at = (size - (mask?.width ?? 0)) >> 1;
    return mask ? [{ type: 'mask', x: at, y: at, mask, color: '#000000' }] : [];
  }, [mask, size]);
  return (
    <Box role="img" name={label} value={mask && text} alignItems="center" gap={4} {...box}>
      <DrawnBox
        width={size}
        height={size}
        background={mask ? '#ffffff' : 'field'}
        borderColor={mask ? undefined : 'border'}
        alignItems="center"
        justifyContent="center"
        draw={draw}
      >
        {mask ? null : <Label color="textDisabled">{MISSING}</Label>}
        {view?.stale ? <ReadingState stale reached={undefined} compact={size < 80} /> : null}
      </DrawnBox>
      {showLabel ? <Caption maxWidth="100%">{label}</Caption> : null}
    </Box>
  );
}
