import type { Size } from '@blitkit/core';
import type { Scene, SceneNode } from '@blitkit/scene';

const BARS: readonly (readonly [name: string, color: string, ink: string])[] = [
  ['White', '#ffffff', '#000000'],
  ['Yellow', '#ffff00', '#000000'],
  ['Cyan', '#00ffff', '#000000'],
  ['Green', '#00ff00', '#000000'],
  ['Magenta', '#ff00ff', '#000000'],
  ['Red', '#ff0000', '#ffffff'],
  ['Blue', '#0000ff', '#ffffff'],
  ['Black', '#000000', '#ffffff'],
];
const RAMPS: readonly number[] = [0x010000, 0x000100, 0x000001, 0x010101];
const RAMP_STEPS = 32;
const MARGIN = 8;
const MARKER = 24;
const GLYPH = { width: 6, height: 10 };
const WHITE = '#ffffff';

/** What a wrong test card looks like, and what to change. */
export const TEST_CARD_ADVICE: readonly (readonly [symptom: string, cure: string])[] = [
  ['Nothing, or plain white', "check the backlight's supply and the panel's flat cable"],
  ['A side of the white edge is missing', 'wrong size or timings: try another --panel'],
  ['The marker is not at the top left', 'set --rotation'],
  ['A bar does not match its label', 'colour lines are swapped: check the cable and the panel type'],
  ['A ramp has stripes or jumps', "a colour line is loose: reseat the panel's cable"],
  ['Text shimmers or is doubled', 'wrong pixel clock or polarity for this panel'],
];

function text(words: string, x: number, y: number, color = WHITE): SceneNode {
  return { type: 'text', x: Math.round(x), y: Math.round(y), text: words, font: 'Latin6x10', color };
}

/** Cuts a length into equal parts with no gaps. */
function parts(start: number, length: number, count: number): { at: number; size: number }[] {
  const edge = (i: number): number => start + Math.round((i * length) / count);
  return Array.from({ length: count }, (_, i) => ({ at: edge(i), size: edge(i + 1) - edge(i) }));
}

function bars(top: number, width: number, height: number): SceneNode[] {
  const columns = width >= BARS.length * 8 * GLYPH.width ? BARS.length : BARS.length / 2;
  const cells = parts(top, height, BARS.length / columns).flatMap((row) =>
    parts(MARGIN, width, columns).map((column) => ({ x: column.at, y: row.at, width: column.size, height: row.size })),
  );
  return BARS.flatMap(([name, fill, ink], i): SceneNode[] => {
    const cell = cells[i];
    const x = cell.x + (cell.width - name.length * GLYPH.width) / 2;
    return [{ type: 'rect', ...cell, fill }, text(name, x, cell.y + (cell.height - GLYPH.height) / 2, ink)];
  });
}

function ramps(top: number, width: number, height: number): SceneNode[] {
  return parts(top, height, RAMPS.length).flatMap((row, ramp) =>
    parts(MARGIN, width, RAMP_STEPS).map((column, step): SceneNode => {
      const color = RAMPS[ramp] * Math.round((step * 255) / (RAMP_STEPS - 1));
      const fill = `#${color.toString(16).padStart(6, '0')}`;
      return { type: 'rect', x: column.at, y: row.at, width: column.size, height: row.size, fill };
    }),
  );
}

/** An edge on the outermost pixels, a marker in the top left corner, labelled colour bars, and a ramp for each channel. */
export function testCard({ width, height }: Size): Scene {
  const inner = width - 2 * MARGIN;
  const top = MARKER + MARGIN;
  const rampsHeight = Math.round(height / 4);
  const rampsTop = height - MARGIN - rampsHeight;
  const size = `${width}x${height}`;
  const marker = Array.from(
    { length: MARKER },
    (_, y): SceneNode => ({ type: 'rect', x: 0, y, width: MARKER - y, height: 1, fill: WHITE }),
  );
  const children: SceneNode[] = [
    { type: 'rect', x: 0, y: 0, width, height, stroke: WHITE },
    ...marker,
    text('Top left', MARKER + 2, 12),
    text(size, width - MARGIN - size.length * GLYPH.width, 12),
    ...bars(top, inner, rampsTop - MARGIN - top),
    ...ramps(rampsTop, inner, rampsHeight),
  ];
  return { main: { background: '#202020', children } };
}
