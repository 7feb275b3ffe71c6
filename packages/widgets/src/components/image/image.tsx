import type { Size } from '@blitkit/core';
import { checkProp, oneOf, requireProp, type ValueRule } from '@blitkit/core';
import { type Bitmap, decodeImage, type Rect, type SceneNode } from '@blitkit/scene';
import { type ReactNode, useMemo } from 'react';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { useSize } from '../../renderer/use-size.ts';
import { useDisplay } from '../../runtime/runtime.ts';
import { DrawnBox } from '../layout/box.tsx';
import { naturalSize } from './natural-size.ts';
import { IMAGE_SOURCE } from './pixel-rules.ts';

/** The props of `Image`. */
export interface ImageProps extends ItemProps {
  /** A bitmap, or the bytes of an image file. Keep the same object from render to render. */
  src: Bitmap | Uint8Array;
  /** In a box of another size: all of it (the default), cropped to fill the box, distorted, or centred as it is. */
  fit?: 'contain' | 'cover' | 'stretch' | 'none';
  /** False scales without blending, for pixel art and codes. Default true. */
  smooth?: boolean;
  /** Hide the banding of a narrow pixel format. */
  dither?: boolean;
  /** What tests find it by. */
  label?: string;
}

const FITS: ValueRule = oneOf(['contain', 'cover', 'stretch', 'none']);

/** The size that a bitmap is shown at, and the part of it that is shown. */
function fitted({ width, height }: Size, room: Size, fit: ImageProps['fit']): Size & { crop?: Rect } {
  if (fit === 'none' || width * height * room.width * room.height === 0) return { width, height };
  if (fit === 'stretch') return { width: room.width, height: room.height };
  const scale = Math[fit === 'cover' ? 'max' : 'min'](room.width / width, room.height / height);
  const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
  if (fit === 'contain') return { width: scaled(width), height: scaled(height) };
  const part = { width: room.width / scale, height: room.height / scale };
  const [x, y] = [Math.max(0, width - part.width) / 2, Math.max(0, height - part.height) / 2];
  return { width: room.width, height: room.height, crop: { x, y, ...part } };
}

/** A picture. It has its own size unless it is given one; given one side, it keeps its proportions. */
export function Image({ src, fit = 'contain', smooth = true, dither, label, ...box }: ImageProps): ReactNode {
  requireProp('src', src, IMAGE_SOURCE);
  checkProp('fit', fit, FITS);
  const bitmap = useMemo(() => (src instanceof Uint8Array ? decodeImage(src, "the Image's src") : src), [src]);
  const display = useDisplay();
  const [room, onLayout] = useSize();
  const draw = useMemo(() => {
    if (!room) return undefined;
    const size = fitted(bitmap, room, fit);
    const [x, y] = [(room.width - size.width) >> 1, (room.height - size.height) >> 1];
    const nodes: SceneNode[] = [
      { type: 'image', x, y, image: bitmap, ...size, smooth: Boolean(smooth), dither: Boolean(dither) },
    ];
    // Checked here, a size beyond all limits is this component's fault, and an error boundary can catch it.
    display.checkNodes(nodes);
    return () => nodes;
  }, [display, bitmap, room, fit, smooth, dither]);
  return (
    <DrawnBox role="img" name={label} {...naturalSize(bitmap, box)} {...box} clip draw={draw} onLayout={onLayout} />
  );
}
