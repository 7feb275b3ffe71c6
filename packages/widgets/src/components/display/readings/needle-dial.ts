import { overlaps, type Rect } from '@blitkit/core';
import { textWidth } from '@blitkit/fonts';
import type { Color, SceneNode } from '@blitkit/scene';
import type { Theme } from '../../../theme/theme.ts';
import { type Graduation, type Ticks, ticksOf } from './graduation.ts';

/** From the outside in: the setpoint's mark, the bands, and the ticks. */
const [MARK, BAND, MAJOR, MINOR] = [7, 5, 6, 3];
const HUB = 4;
/** Under the hub, for the figures at the two ends. */
const BELOW = 8;

export const meterHeight = (size: number): number => Math.ceil(size / 2) + BELOW;

/** The pixels along the ring. The needle moves by whole ones, so that noise too small to see sends nothing. */
export const needleSteps = (size: number): number => Math.round(Math.PI * (size / 2 - MARK));

const angleOf = (share: number): number => (share - 0.5) * 180;

function pointAt(size: number, share: number, radius: number): [x: number, y: number] {
  return [size / 2 - radius * Math.cos(share * Math.PI), size / 2 - radius * Math.sin(share * Math.PI)];
}

/** A half circle with its bands, ticks, figures and setpoint. */
export function drawMeterFace(size: number, graduation: Graduation): SceneNode {
  const { theme, font, bands, setpoint } = graduation;
  const { colors, antialias } = theme;
  const centre = size / 2;
  const inner = centre - MARK - BAND;
  // Each figure stands as far out as it can without touching its tick.
  const boxOf = ({ share, text }: Ticks['major'][number]): Rect => {
    const [width, height] = [textWidth(font, text), Math.round(font.height * 0.7)];
    const reach = (Math.abs(Math.cos(share * Math.PI)) * width + Math.sin(share * Math.PI) * height) / 2;
    const [x, y] = pointAt(size, share, inner - MAJOR - 2 - reach);
    return { x: Math.round(x - width / 2), y: Math.round(y - height / 2), width, height };
  };
  const hub: Rect = { x: centre - HUB, y: centre - HUB, width: 2 * HUB, height: 2 * HUB };
  const { major, minor } = ticksOf(graduation, Math.PI * inner, (figures) => {
    const boxes = figures
      .map(boxOf)
      .map(({ x, y, width, height }) => ({ x: x - 3, y: y - 2, width: width + 6, height: height + 4 }));
    return boxes.every((box, index) => ![hub, ...boxes.slice(index + 1)].some((other) => overlaps(box, other)));
  });
  const tick = (share: number, length: number, color: Color): SceneNode => {
    const points = [inner - 1, inner - length].map(
      (radius) => pointAt(size, share, radius).map((at) => at - 0.5) as [number, number],
    );
    return { type: 'polyline', points, color, antialias };
  };
  const children: SceneNode[] = [
    ...minor.map((share) => tick(share, MINOR, colors.outline)),
    ...major.map(({ share }) => tick(share, MAJOR, colors.textMuted)),
    ...bands.map(({ from, to, color }): SceneNode => {
      const angles = { startAngle: angleOf(from), endAngle: angleOf(to) };
      return {
        type: 'arc',
        cx: centre,
        cy: centre,
        radius: centre - MARK,
        thickness: BAND,
        color,
        antialias,
        ...angles,
      };
    }),
    ...major.map((each): SceneNode => {
      const { x, y, height } = boxOf(each);
      return { type: 'text', x, y: y - ((font.height - height) >> 1), text: each.text, font, color: colors.textMuted };
    }),
  ];
  if (setpoint !== undefined) {
    const d = `M-4 ${-centre + 0.5} h8 l-4 ${MARK - 1} z`;
    children.push({
      type: 'path',
      key: 'setpoint',
      d,
      x: centre,
      y: centre,
      rotation: angleOf(setpoint),
      fill: colors.text,
      antialias,
    });
  }
  return { type: 'group', key: 'face', children };
}

/** The hub, and the needle unless the value is not known. */
export function drawNeedle(size: number, share: number | undefined, color: Color, { antialias }: Theme): SceneNode[] {
  const centre = size / 2;
  const hub: SceneNode = { type: 'circle', key: 'hub', cx: centre, cy: centre, radius: HUB, fill: color, antialias };
  if (share === undefined) return [hub];
  const d = `M-2 0 L-0.7 ${MARK + BAND - 1 - centre} h1.4 L2 0 z`;
  return [
    { type: 'path', key: 'needle', d, x: centre, y: centre, rotation: angleOf(share), fill: color, antialias },
    hub,
  ];
}
