import fc from 'fast-check';
import { box, group, noise, picture, scene, text } from './rig.ts';

export const PAGE = { width: 240, height: 160 };

// Few colours, so that `indexed` is exact.
const shade = (level) => [32 * (level % 8), 64 * (level % 3), 200];
const speckles = noise(PAGE.width, PAGE.height, 3).rgba;
const PICTURES = [
  (x, y) => (Math.hypot((x % 80) - 40, y - 80) < 35 ? shade((x * y) >> 6) : [16, 24, 32]),
  (x, y) => (x % 120 > 15 && y > 20 && y < 130 ? shade(x) : shade(y >> 3)),
  (x, y) => (y % 50 < 30 && x > 30 ? shade(y) : [16, 24, 32]),
  (x, y) => (x > 100 && y < 90 ? shade(speckles[4 * (y * PAGE.width + x)]) : [0, 0, 0]),
].map((colorAt) => picture(PAGE.width, PAGE.height, colorAt));

const pick = (...choices) => fc.noBias(fc.constantFrom(...choices));
const frame = fc.record({
  page: pick(0, 0, 1, 1, 2, 3),
  reading: pick('8.5', '17.0', '23.5', 'Pump 1'),
  shift: pick(0, 0, 0, 0, 7),
  dialog: pick(false, false, true),
  pip: pick(false, false, false, true),
});

/** Sequences of scenes that go to and fro among pages with drawings, readings and overlays. */
export const pageSequences = fc.array(frame, { minLength: 8, maxLength: 8 }).map((frames) =>
  frames.map(({ page, reading, shift, dialog, pip }) => {
    const readings = [30, 130].map((x) => text(x, 70, reading, { font: 'large' }));
    const content = [{ type: 'image', x: shift, y: 0, image: PICTURES[page] }, ...readings];
    const panel = [box(0, 0, 180, 110, '#283848', { radius: 6 }), text(9, 9, 'Stop the line?', { font: 'smooth' })];
    return scene(
      [group(0, 0, content, { key: page }), ...(dialog ? [group(30, 25, panel, { key: 'dialog' })] : [])],
      pip ? { x: 0, y: 0, width: 200, height: 100 + shift, background: '#000000', children: content } : undefined,
    );
  }),
);
