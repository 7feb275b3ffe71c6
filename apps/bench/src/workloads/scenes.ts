import type { Font } from '@blitkit/fonts';
import type { Scene, SceneNode } from '@blitkit/scene';
import { box, COLORS, group, page, photograph, smoothFont, text } from './parts.ts';
import { times } from './times.ts';
import { sceneWorkload, type Workload } from './workload.ts';

const SCENES = 61;

/** Twelve cards, of which a third change in each frame. */
function cards(frame: number, font: Font | string): SceneNode[] {
  return times(12, (n) => {
    const value = 50 + 30 * Math.sin(n + Math.floor((frame + n) / 3) / 40);
    return group(`card${n}`, 8 + (n % 4) * 117, 8 + Math.floor(n / 4) * 87, [
      box(0, 0, 112, 82, COLORS.card, COLORS.edge),
      text(8, 8, `Sensor ${n + 1}`, font, COLORS.accent),
      text(8, 40, `${value.toFixed(1)} bar`, font),
    ]);
  });
}

function list(offset: number): SceneNode[] {
  const first = Math.floor(offset / 26);
  const rows = times(11, (n) => first + n).map((row) =>
    group(row, 0, row * 26, [
      box(0, 0, 464, 25, COLORS.card),
      box(8, 8, 9, 9, row % 5 ? COLORS.accent : COLORS.alarm),
      text(28, 7, `Batch ${4100 + row * 7} weighed ${(row * 37) % 900} kg`, 'Ascii7x11p'),
    ]),
  );
  return [{ ...group('list', 8, 8, [group('rows', 0, -offset, rows)]), clip: { width: 464, height: 256 } }];
}

function dial(frame: number): SceneNode[] {
  const angle = 100 * Math.sin(frame / 25);
  const ring = { type: 'arc', cx: 240, cy: 140, radius: 90, thickness: 12, startAngle: -135, rounded: true } as const;
  return [
    { ...ring, endAngle: 135, color: COLORS.card },
    { ...ring, endAngle: angle, color: COLORS.accent },
    text(218, 132, angle.toFixed(0), 'Ascii9x13'),
  ];
}

function dragged(frame: number): SceneNode {
  const [x, y] = [Math.round(170 + 150 * Math.sin(frame / 16)), Math.round(100 + 80 * Math.sin(frame / 11))];
  return group('note', x, y, [
    box(0, 0, 120, 48, COLORS.ink, COLORS.alarm),
    text(10, 18, 'Setpoint', 'Ascii9x13', COLORS.page),
  ]);
}

/** Workloads that are written as scenes. */
export function sceneWorkloads(): Workload[] {
  const smooth = smoothFont(18);
  const photos = [photograph(480, 272, 1), photograph(480, 272, 2)];
  const of = (name: string, scene: (frame: number) => Scene, count = SCENES): Workload =>
    sceneWorkload(`scene: ${name}`, {}, () => times(count, scene));
  return [
    of('numbers', (frame) => page(cards(frame, 'Ascii9x13'))),
    of('smooth numbers', (frame) => page(cards(frame, smooth))),
    of('scroll', (frame) => page(list(frame * 6))),
    of('dial', (frame) => page(dial(frame))),
    of('drag', (frame) => page([...cards(0, smooth), dragged(frame)])),
    of('pages', (frame) => page(frame % 2 ? list(frame * 26) : cards(frame, 'Ascii9x13'))),
    of('photographs', (frame) => page([{ type: 'image', x: 0, y: 0, image: photos[frame % 2] }]), 7),
  ];
}
