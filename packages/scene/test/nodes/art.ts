import { expect } from 'vitest';
import { panelOf, renderFresh, scene } from '../planning/rig.ts';

export const [WHITE, RED] = ['#ffffff', '#ff0000'];

export async function pictureOf(nodes, format = 'rgb888') {
  return (await renderFresh(scene(nodes, undefined, '#000000'), { panel: panelOf(32, 32), format })).picture;
}

/** Compares the top left corner with art: `#` is white, `r` red, `.` black and `+` anything else. */
export async function expectArt(nodes, art) {
  const rows = art.trim().split(/\s+/);
  const { pixels, width } = await pictureOf(nodes);
  const letter = (x, y) => ({ 0: '.', 16777215: '#', 16711680: 'r' })[pixels[y * width + x]] ?? '+';
  expect(rows.map((row, y) => [...row].map((_, x) => letter(x, y)).join('')).join('\n')).toBe(rows.join('\n'));
}

/** How many pixels' worth of white there is. */
export async function inkOf(node) {
  return (await pictureOf([node])).pixels.reduce((sum, pixel) => sum + (pixel & 255) / 255, 0);
}
