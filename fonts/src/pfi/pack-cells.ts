import { BlitkitError } from '@blitkit/core';
import type { PbmImage } from '../bitmap/pbm.ts';
import { FONT_LIMITS } from '../model/limits.ts';
import { LARGEST_BINARY_VALUE, type PfiIndex, type PfiRecord } from './pfi-index.ts';

/** A character's whole cell: as wide as its advance and as high as the line. */
export interface Cell {
  readonly code: number;
  readonly width: number;
  /** 0 or 255 a pixel. */
  readonly coverage: Uint8Array;
}

/** Lays cells out in rows, starting none beyond `lastX`. Blank cells take no room, and equal cells share theirs. */
function placeCells(cells: readonly Cell[], height: number, firstX: number, lastX: number): PfiRecord[] {
  const origins = new Map<string, PfiRecord['origin']>();
  let x = firstX;
  let y = 0;
  return cells.map(({ code, width, coverage }) => {
    if (!coverage.includes(255)) return { code, width };
    const picture = new TextDecoder('latin1').decode(coverage);
    if (!origins.has(picture)) {
      if (x > lastX) [x, y] = [0, y + height];
      origins.set(picture, { x, y });
      x += width;
    }
    return { code, width, origin: origins.get(picture) };
  });
}

function drawCells(name: string, cells: readonly Cell[], records: readonly PfiRecord[], height: number): PbmImage {
  const width = records.reduce((most, each) => Math.max(most, each.origin ? each.origin.x + each.width : 0), 1);
  const rows = records.reduce((most, each) => Math.max(most, each.origin?.y ?? 0), 0) + height;
  if (rows > FONT_LIMITS.imageSide || width * rows > FONT_LIMITS.imagePixels)
    throw new BlitkitError(
      `${name}: a ${width}x${rows} image is over the limit of ${FONT_LIMITS.imageSide} a side or ${FONT_LIMITS.imagePixels} pixels`,
    );
  const coverage = new Uint8Array(width * rows);
  cells.forEach((cell, i) => {
    const { origin } = records[i];
    for (let row = 0; origin && row < height; row++)
      coverage.set(
        cell.coverage.subarray(row * cell.width, (row + 1) * cell.width),
        (origin.y + row) * width + origin.x,
      );
  });
  return { width, height: rows, coverage };
}

/** Epson's reader would skip such a first byte as part of the image's header. */
function startsWithLineFeed({ width, coverage }: PbmImage): boolean {
  return [...'00001010'].every((bit, x) => (bit === '1') === (x < width && coverage[x] > 0));
}

/** Makes a PFI pair's content. The first cell is the placeholder. Positions fit a binary index if they can. */
export function packCells(name: string, height: number, cells: readonly Cell[]): { index: PfiIndex; image: PbmImage } {
  const area = cells.reduce((sum, cell) => sum + cell.coverage.length, 0);
  const lastX = Math.max(LARGEST_BINARY_VALUE, Math.sqrt(area) / 2);
  let records = placeCells(cells, height, 0, lastX);
  let image = drawCells(name, cells, records, height);
  if (startsWithLineFeed(image)) {
    records = placeCells(cells, height, 1, lastX);
    image = drawCells(name, cells, records, height);
  }
  const [{ width }] = cells;
  const fixed = width > 0 && cells.every((cell) => cell.width === width);
  return { index: { name, width: fixed ? width : undefined, height, records }, image };
}
