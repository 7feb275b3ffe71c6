/** Degrees counter-clockwise by which a layer's upright picture is turned on its way to the panel. */
export type Rotation = 0 | 90 | 180 | 270;

/** In the order of the chip's rotation field. */
export const ROTATIONS: readonly Rotation[] = [0, 90, 180, 270];

/** A position in pixels. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A size in pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Whether a value is one of the four rotations. */
export function isRotation(value: unknown): value is Rotation {
  return value === 0 || value === 90 || value === 180 || value === 270;
}

/** The size of a picture after a rotation, or before it. */
export function rotateSize({ width, height }: Size, rotation: Rotation): Size {
  return rotation % 180 === 0 ? { width, height } : { width: height, height: width };
}

/** Where a pixel of an upright picture of the given size lands on the panel. */
export function uprightToPanel({ x, y }: Point, upright: Size, rotation: Rotation): Point {
  if (rotation === 90) return { x: y, y: upright.width - 1 - x };
  if (rotation === 180) return { x: upright.width - 1 - x, y: upright.height - 1 - y };
  if (rotation === 270) return { x: upright.height - 1 - y, y: x };
  return { x, y };
}

/** Which pixel of the upright picture a pixel of a panel of the given size shows. */
export function panelToUpright(point: Point, panel: Size, rotation: Rotation): Point {
  return uprightToPanel(point, panel, ((360 - rotation) % 360) as Rotation);
}
