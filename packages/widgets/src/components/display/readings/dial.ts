import type { ArcNode, Color, SceneNode } from '@blitkit/scene';
import type { Theme } from '../../../theme/theme.ts';
import { isLow, type LimitName, type Limits, limitColor, listLimits } from './limits.ts';
import { type Range, shareOf } from './range.ts';

/** The ring of a Gauge. */
export interface Dial extends Range {
  readonly diameter: number;
  readonly value: number | undefined;
  readonly setpoint: number | undefined;
  readonly limits: Limits | undefined;
  readonly reached: LimitName | undefined;
  readonly color: Color;
}

const HALF_SWEEP = 120;
const BAND = 2;
/** From the dial's edge to the track: the band of the limits, and a gap. */
const RIM = BAND + 2;

const trackWidth = (diameter: number): number => Math.max(4, Math.round(diameter / 14));

/** The room inside the ring. */
export function innerDiameter(diameter: number): number {
  return diameter - 2 * (RIM + trackWidth(diameter));
}

/** From the top of the ring to its two ends. */
export function dialHeight(diameter: number): number {
  return Math.ceil(diameter * 0.75) + 1;
}

export function drawDial(dial: Dial, theme: Theme): SceneNode[] {
  const { colors, antialias } = theme;
  const { diameter, value, setpoint, color } = dial;
  const centre = diameter / 2;
  const track = { radius: Math.max(0, centre - RIM), thickness: trackWidth(diameter) };
  // Whole pixels along the ring, so that noise too small to see sends nothing.
  const steps = Math.max(1, Math.round((track.radius * HALF_SWEEP * Math.PI) / 90));
  const angleOf = (at: number): number => (Math.round(shareOf(at, dial) * steps) / steps - 0.5) * 2 * HALF_SWEEP;
  const arc = (
    key: string,
    from: number,
    to: number,
    style: Pick<ArcNode, 'radius' | 'thickness' | 'color'>,
  ): ArcNode => ({
    type: 'arc',
    key,
    cx: centre,
    cy: centre,
    startAngle: from,
    endAngle: to,
    antialias,
    ...style,
  });
  const filled = angleOf(value ?? dial.min);
  const nodes = [
    arc('empty', filled, HALF_SWEEP, { color: colors.control, ...track }),
    arc('filled', -HALF_SWEEP, filled, { color, ...track }),
    ...listLimits(dial.limits).map(([name, at]) => {
      const band = { radius: centre, thickness: BAND, color: limitColor(theme, name, dial.reached) };
      return arc(name, angleOf(at), isLow(name) ? -HALF_SWEEP : HALF_SWEEP, band);
    }),
  ];
  if (setpoint !== undefined) {
    const [angle, halfWidth] = [angleOf(setpoint), (2.4 * HALF_SWEEP) / steps];
    const mark = { radius: track.radius + 2, thickness: track.thickness + 4, color: colors.text };
    nodes.push(arc('setpoint', angle - halfWidth, angle + halfWidth, mark));
  }
  return nodes;
}
