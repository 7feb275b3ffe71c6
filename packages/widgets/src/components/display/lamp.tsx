import { COUNT, checkProp, oneOf, type ValueRule } from '@blitkit/core';
import type { Tag } from '@blitkit/plant';
import type { SceneNode } from '@blitkit/scene';
import { type ReactNode, useCallback } from 'react';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { isTag } from '../../tags/tag-format.ts';
import { useDrawnTag } from '../../tags/use-tag.ts';
import type { ColorProp, FontProp } from '../../theme/theme.ts';
import { resolveColor, useFaces, useTheme } from '../../theme/theme-context.tsx';
import { useBlink } from '../../time/hooks.ts';
import { DrawnBox, Row } from '../layout/box.tsx';
import { Label } from '../layout/label.tsx';

/** The props of `Lamp`. */
export interface LampProps extends ItemProps {
  /** `null` or `undefined` is a state that is not known, which is struck through. */
  value?: boolean | null;
  /** Gives the label, and is on while it is true or not 0. While it is stale or bad the state is not known. */
  tag?: Tag;
  /** @deprecated Use `value`. */
  on?: boolean | null;
  /** What being lit means. Default `ok`. */
  tone?: 'info' | 'ok' | 'warning' | 'danger';
  /** When lit, in place of the tone's colour. */
  color?: ColorProp;
  /** Flash while it is on, in step with every other lamp. */
  blink?: boolean;
  label?: string;
  /** Write the label beside it. Default true. */
  showLabel?: boolean;
  font?: FontProp;
  /** Default 16. */
  size?: number;
}

const STATE: ValueRule = oneOf([true, false, null]);
const STATE_TAG: ValueRule = {
  expected: 'a tag that holds a boolean or a number',
  accepts: (tag) => isTag(tag) && tag.type !== 'string',
};
const TONE: ValueRule = oneOf(['info', 'ok', 'warning', 'danger']);

/** An indicator: filled when on, and hollow when off. */
export function Lamp(props: LampProps): ReactNode {
  const { on: alias, value = alias, tag, tone = 'ok', color = tone, blink = false, ...rest } = props;
  const { label: given, showLabel = true, font, size = 16, ...box } = rest;
  checkProp(props.value === undefined ? 'on' : 'value', value, STATE);
  checkProp('tag', tag, STATE_TAG);
  checkProp('tone', tone, TONE);
  checkProp('size', size, COUNT);
  const view = useDrawnTag(props);
  const label = view?.label ?? given;
  const on = view ? (view.quality === 'good' ? Boolean(view.value) : undefined) : value;
  const theme = useTheme();
  const faces = useFaces();
  const ink = resolveColor(theme, color);
  const known = typeof on === 'boolean';
  const lit = useBlink(blink && on === true) && on;
  const draw = useCallback((): SceneNode[] => {
    const { colors } = theme;
    const rim = on ? ink : colors[known ? 'outline' : 'textDisabled'];
    return faces.lamp(size, { fill: lit ? ink : colors.field, rim, known }, theme);
  }, [faces, theme, ink, on, known, lit, size]);
  return (
    <Row role="status" name={label} value={on ?? undefined} alignItems="center" gap={theme.spacing} {...box}>
      <DrawnBox width={size} height={size} draw={draw} />
      {label && showLabel ? (
        <Label font={font} color={known ? undefined : 'textDisabled'} wrap={false}>
          {label}
        </Label>
      ) : null}
    </Row>
  );
}
