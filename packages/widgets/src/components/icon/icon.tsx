import { BlitkitError, COUNT, checkProp, TEXT } from '@blitkit/core';
import type { Bitmap, Mask, SceneNode } from '@blitkit/scene';
import { type ReactNode, useMemo } from 'react';
import type { ItemProps } from '../../renderer/layout-props.ts';
import type { ColorProp } from '../../theme/theme.ts';
import { useColor, useTheme } from '../../theme/theme-context.tsx';
import { MASK } from '../image/pixel-rules.ts';
import { DrawnBox } from '../layout/box.tsx';
import { iconGlyph } from './icon-font.ts';

/** The props of `Icon`. Give a `name` or a `mask`. */
export interface IconProps extends ItemProps {
  /** One of the Material Design Icons, such as `water-pump`. */
  name?: string;
  /** A shape of your own, at its own size. Of a bitmap, its alpha is taken, or its darkness if it is opaque. */
  mask?: Mask | Bitmap;
  /** Of a named icon. Default 20. */
  size?: number;
  /** Default: that of the text around it. */
  color?: ColorProp;
  /** What tests find it by. Default: its name. */
  label?: string;
}

/** A symbol in one colour. */
export function Icon({ name, mask, size = 20, color, label, ...box }: IconProps): ReactNode {
  checkProp('name', name, TEXT);
  checkProp('mask', mask, MASK);
  checkProp('size', size, COUNT);
  const { antialias } = useTheme();
  const ink = useColor(color);
  const { width, height } = mask ?? { width: size, height: size };
  const draw = useMemo(() => {
    const glyph = name === undefined ? undefined : iconGlyph(name, size, antialias);
    const shape = glyph ?? mask;
    if (!shape || (glyph && mask)) throw new BlitkitError('an Icon takes either a name or a mask');
    return (room: { width: number; height: number }): SceneNode[] => {
      const x = ((room.width - width) >> 1) + (glyph?.left ?? 0);
      const y = ((room.height - height) >> 1) + (glyph?.top ?? 0);
      return [{ type: 'mask', x, y, mask: shape, color: ink }];
    };
  }, [name, mask, size, antialias, ink, width, height]);
  return <DrawnBox role="img" name={label ?? name} width={width} height={height} {...box} draw={draw} />;
}
