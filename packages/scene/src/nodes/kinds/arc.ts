import { intersect, NOWHERE, translate } from '../../geometry.ts';
import { circleBounds, coverageAt } from '../../raster/curves.ts';
import { COLOR, FINE_SIZE, FINE_X, FINE_Y, FLAG, number, parseColor } from '../fields.ts';
import type { ArcNode } from '../scene.ts';
import type { NodeKind } from '../shape.ts';

const ANGLE = number(-1e9, 1e9);

/** The unit vector at so many degrees clockwise from 12 o'clock. */
function direction(degrees: number): [x: number, y: number] {
  const radians = (degrees * Math.PI) / 180;
  return [Math.sin(radians), -Math.cos(radians)];
}

export const arcKind: NodeKind<ArcNode> = {
  fields: {
    cx: FINE_X,
    cy: FINE_Y,
    radius: FINE_SIZE,
    thickness: FINE_SIZE,
    startAngle: ANGLE,
    endAngle: ANGLE,
    color: COLOR,
    rounded: FLAG,
    antialias: FLAG,
  },
  look({ cx, cy, radius, startAngle, endAngle, rounded, antialias = true, ...node }) {
    const color = parseColor(node.color);
    const half = Math.min(node.thickness, radius) / 2;
    const middle = radius - half;
    const sweep = Math.abs(endAngle - startAngle);
    const [startX, startY] = direction(Math.min(startAngle, endAngle));
    const [endX, endY] = direction(Math.max(startAngle, endAngle));
    const bounds = half > 0 && (sweep > 0 || rounded) ? circleBounds(cx, cy, radius) : NOWHERE;

    /** How far a point, given from the centre, lies inside the arc. */
    const depthAt = (x: number, y: number): number => {
      const inRing = half - Math.abs(Math.sqrt(x * x + y * y) - middle);
      if (inRing <= -0.5 || sweep >= 360) return inRing;
      const [pastStart, beforeEnd] = [startX * y - startY * x, endY * x - endX * y];
      let inWedge = sweep <= 180 ? Math.min(pastStart, beforeEnd) : Math.max(pastStart, beforeEnd);
      // The two edges of a thin wedge also run close together on the far side of the centre.
      if (sweep < 90 && x * (startX + endX) + y * (startY + endY) < 0) inWedge = -1;
      if (!rounded) return Math.min(inRing, inWedge);
      if (inWedge > 0) return inRing;
      const toStart = Math.hypot(x - startX * middle, y - startY * middle);
      return half - Math.min(toStart, Math.hypot(x - endX * middle, y - endY * middle));
    };

    return {
      bounds,
      paint(canvas, dx, dy) {
        const area = intersect(bounds, translate(canvas.clip, -dx, -dy));
        for (let y = area.y; y < area.y + area.height; y++)
          for (let x = area.x; x < area.x + area.width; x++)
            canvas.blend(x + dx, y + dy, color, coverageAt(depthAt(x + 0.5 - cx, y + 0.5 - cy), antialias));
      },
    };
  },
};
