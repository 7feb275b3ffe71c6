import { builtInFont } from 'blitkit/driver';
import { expect, test } from 'vitest';
import { art, code } from './samples.ts';

const font = builtInFont('LineDraw6x10');
const rowsOf = (character) => art(font.glyph(code(character)));

/** From Unicode's names: the line that leaves each character upwards, to the right, downwards and to the left. */
const ARMS = `
─-l-l ━-h-h │l-l- ┃h-h- ┄-l-l ┅-h-h ┆l-l- ┇h-h- ┈-l-l ┉-h-h ┊l-l- ┋h-h- ┌-ll- ┍-hl- ┎-lh- ┏-hh-
┐--ll ┑--lh ┒--hl ┓--hh └ll-- ┕lh-- ┖hl-- ┗hh-- ┘l--l ┙l--h ┚h--l ┛h--h ├lll- ┝lhl- ┞hll- ┟llh-
┠hlh- ┡hhl- ┢lhh- ┣hhh- ┤l-ll ┥l-lh ┦h-ll ┧l-hl ┨h-hl ┩h-lh ┪l-hh ┫h-hh ┬-lll ┭-llh ┮-hll ┯-hlh
┰-lhl ┱-lhh ┲-hhl ┳-hhh ┴ll-l ┵ll-h ┶lh-l ┷lh-h ┸hl-l ┹hl-h ┺hh-l ┻hh-h ┼llll ┽lllh ┾lhll ┿lhlh
╀hlll ╁llhl ╂hlhl ╃hllh ╄hhll ╅llhh ╆lhhl ╇hhlh ╈lhhh ╉hlhh ╊hhhl ╋hhhh ╌-l-l ╍-h-h ╎l-l- ╏h-h-
═-d-d ║d-d- ╒-dl- ╓-ld- ╔-dd- ╕--ld ╖--dl ╗--dd ╘ld-- ╙dl-- ╚dd-- ╛l--d ╜d--l ╝d--d ╞ldl- ╟dld-
╠ddd- ╡l-ld ╢d-dl ╣d-dd ╤-dld ╥-ldl ╦-ddd ╧ld-d ╨dl-l ╩dd-d ╪ldld ╫dldl ╬dddd ╭-ll- ╮--ll ╯l--l
╰ll-- ╴---l ╵l--- ╶-l-- ╷--l- ╸---h ╹h--- ╺-h-- ╻--h- ╼-h-l ╽l-h- ╾-l-h ╿h-l-`
  .trim()
  .split(/\s+/)
  .map((entry) => [entry[0], entry.slice(1)]);
const DIAGONALS = '╱╲╳';

/** What an edge of the cell shows for no line, and for a light, a heavy and a double one. */
const TOP_OR_BOTTOM = { '-': '......', l: '..#...', h: '..##..', d: '.#.#..' };
const LEFT_OR_RIGHT = { '-': '..........', l: '....#.....', h: '....##....', d: '...#.#....' };

function edgesOf(character) {
  const rows = rowsOf(character);
  const column = (x) => rows.map((row) => row[x]).join('');
  return [rows[0], column(5), rows[9], column(0)];
}

function countStrokes(character) {
  const pixels = rowsOf(character).map((row) => [...row]);
  const erase = (x, y) => {
    if (pixels[y]?.[x] !== '#') return 0;
    pixels[y][x] = '.';
    for (const dy of [-1, 0, 1]) for (const dx of [-1, 0, 1]) erase(x + dx, y + dy);
    return 1;
  };
  return pixels.flatMap((row, y) => row.map((_, x) => erase(x, y))).filter(Boolean).length;
}

test('all 128 box-drawing characters are there, at 80 to FF and at their code points', () => {
  const characters = [...ARMS.map(([character]) => character), ...DIAGONALS].sort();
  expect(characters.map(code)).toEqual(Array.from({ length: 128 }, (_, i) => 0x2500 + i));
  for (let i = 0; i < 128; i++) expect(font.glyph(0x2500 + i)).toBe(font.glyph(0x80 + i));
  expect(new Set(characters.map((character) => rowsOf(character).join())).size).toBe(128);
});

test("each line meets the cell's edge exactly where its neighbour's does", () => {
  for (const [character, [up, right, down, left]] of ARMS)
    expect(edgesOf(character), character).toEqual([
      TOP_OR_BOTTOM[up],
      LEFT_OR_RIGHT[right],
      TOP_OR_BOTTOM[down],
      LEFT_OR_RIGHT[left],
    ]);
});

test('solid lines are joined inside the cell, and double ones stay apart', () => {
  const solid = ARMS.filter(([character, arms]) => !arms.includes('d') && !'┄┅┆┇┈┉┊┋╌╍╎╏'.includes(character));
  expect(solid.filter(([character]) => countStrokes(character) !== 1)).toEqual([]);
  expect([...'═╔╝╠╦╬╒╞╪╟╤'].map(countStrokes)).toEqual([2, 2, 2, 3, 3, 4, 1, 1, 1, 2, 2]);
});

test('diagonals run from corner to corner', () => {
  const corners = (character) => [0, 9].map((y) => rowsOf(character)[y]);
  expect([...DIAGONALS].map(corners)).toEqual([
    ['.....#', '#.....'],
    ['#.....', '.....#'],
    ['#....#', '#....#'],
  ]);
});
