import { checkProp, FINITE, FRACTION, FUNCTION, NOT_NEGATIVE, oneOf, POSITIVE, type ValueRule } from '@blitkit/core';
import { fadeDuration, type PipEffect } from '@blitkit/scene';
import { type ReactNode, useCallback, useRef, useState } from 'react';
import { LayerContext } from '../../input/use-keys.ts';
import type { HostNode, LayerProps } from '../../renderer/host-node.ts';
import type { EditorLayerProps } from '../../renderer/layer-layout.ts';
import type { LayoutProps } from '../../renderer/layout-props.ts';
import { hostElement } from '../../renderer/reconciler.ts';
import { PLAIN_TEXT, TextStyle } from '../../theme/theme-context.tsx';
import { useTimeout } from '../../time/hooks.ts';
import { Box, type BoxProps } from '../layout/box.tsx';
import { InCellContext } from '../layout/in-cell.ts';

/** Where on the screen an overlay stands. */
export type Placement =
  'center' | 'top' | 'bottom' | 'left' | 'right' | 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right';

/** What the chip does to an overlay by itself. `fade` fades in as it opens and out as it closes; the others go on. */
export type OverlayEffect = 'none' | 'fade' | 'blink' | 'blinkInverted' | 'pulse';

/** The props of `Overlay`. Those of a Box go to its panel, which always has a background. */
export interface OverlayProps extends BoxProps {
  /** Default true. */
  open?: boolean;
  /** Default `center`. */
  placement?: Placement;
  /** The least distance from the screen's edges. Default 0. */
  inset?: number;
  /** A position on the screen, in place of `placement`. */
  x?: number;
  y?: number;
  /** Higher ones lie on top; among equals, the one opened last. Default 0; a Dialog has 10 and a Toast 20. */
  priority?: number;
  /** Blocks input to everything below it, and holds the focus. */
  modal?: boolean;
  effect?: OverlayEffect;
  /** Milliseconds to a fade (default 270), or to one blink or pulse (default 1000). The chip's nearest is used. */
  period?: number;
  /** From 0 to 1. */
  opacity?: number;
  /** Escape was pressed, or the screen was tapped outside a modal overlay. */
  onClose?: (cause: 'outside' | 'escape') => unknown;
  /** @deprecated Use `onClose`. */
  onDismiss?: (cause: 'outside' | 'escape') => unknown;
}

/** What the built-in editors give an Overlay besides. */
export type EditorOverlayProps = OverlayProps & Pick<EditorLayerProps, 'onKeysPlaced'>;

const PLACEMENT: ValueRule = oneOf([
  'center',
  'top',
  'bottom',
  'left',
  'right',
  'top-left',
  'top-right',
  'bottom-left',
  'bottom-right',
]);
const EFFECT: ValueRule = oneOf(['none', 'fade', 'blink', 'blinkInverted', 'pulse']);

function along(placement: Placement, start: string, end: string): 'flex-start' | 'center' | 'flex-end' {
  if (placement.includes(start)) return 'flex-start';
  return placement.includes(end) ? 'flex-end' : 'center';
}

function pipEffect(effect: OverlayEffect, open: boolean): PipEffect {
  if (effect === 'fade') return open ? 'fadeIn' : 'fadeOut';
  return effect === 'none' ? 'normal' : effect;
}

/**
 * A panel over the screen, wherever it is written. It goes on the chip's PIP layer if that is free and it fits, and
 * then opens, moves and closes without repainting what is below.
 */
export function Overlay(props: OverlayProps): ReactNode {
  const {
    open = true,
    placement = 'center',
    inset = 0,
    x,
    y,
    priority = 0,
    modal = false,
    effect = 'none',
    period = effect === 'fade' ? 270 : 1000,
    opacity = 1,
    onDismiss,
    onClose = onDismiss,
    onKeysPlaced,
    children,
    ...box
  }: EditorOverlayProps = props;
  checkProp('placement', placement, PLACEMENT);
  checkProp('effect', effect, EFFECT);
  checkProp('inset', inset, NOT_NEGATIVE);
  checkProp('priority', priority, FINITE);
  checkProp('period', period, POSITIVE);
  checkProp('opacity', opacity, FRACTION);
  checkProp('onDismiss', onDismiss, FUNCTION);
  checkProp('onClose', onClose, FUNCTION);
  checkProp('x', x, FINITE);
  checkProp('y', y, FINITE);
  const node = useRef<HostNode>(undefined);
  const ref = useCallback((mounted: HostNode | null): void => {
    node.current = mounted ?? undefined;
  }, []);
  const [present, setPresent] = useState(Boolean(open));
  if (open ? !present : present && effect !== 'fade') setPresent(Boolean(open));
  useTimeout(() => setPresent(false), present && !open ? fadeDuration(period, opacity) : undefined);
  if (!present) return null;

  const style: LayoutProps = {
    justifyContent: along(placement, 'top', 'bottom'),
    alignItems: along(placement, 'left', 'right'),
    padding: inset,
  };
  const layer: LayerProps & EditorLayerProps = {
    priority,
    modal,
    interactive: Boolean(open),
    effect: pipEffect(effect, open),
    period,
    opacity,
    onDismiss: onClose,
    onKeysPlaced,
  };
  const placed = x !== undefined || y !== undefined;
  return hostElement(
    'layer',
    { style, appearance: {}, layer, ref },
    // Smoothed corners would blend with the layer's key colour rather than with what is below.
    <Box
      maxWidth="100%"
      maxHeight="100%"
      {...(placed && { position: 'absolute', left: x, top: y })}
      {...box}
      background={box.background ?? 'overlay'}
      antialias={false}
      clip
    >
      <LayerContext value={node}>
        <InCellContext value={false}>
          <TextStyle {...PLAIN_TEXT}>{children}</TextStyle>
        </InCellContext>
      </LayerContext>
    </Box>,
  );
}
