import type { Rect } from '@blitkit/core';
import type { Block } from '../memory/arena.ts';
import { packArea } from '../pixels/chip-bytes.ts';
import { bitPatternOf } from './bit-pattern.ts';
import type { Emitter } from './emitter.ts';
import { orderSteps } from './order.ts';
import { rowsThatFit, slices } from './slices.ts';
import type { PlanStep } from './step.ts';

type StepOf<Kind extends PlanStep['kind']> = Extract<PlanStep, { kind: Kind }>;

/** Finds the tile that holds an area's pixels, or makes room for one and has `fill` fill it. Gives nothing without room. */
function obtainTile(
  out: Emitter,
  area: Rect,
  hash: number | undefined,
  recurs: boolean,
  fill: (block: Block) => void,
): Block | undefined {
  const { target } = out.shadow;
  return out.memory.tiles.obtain(hash ?? target.hash(area), target, area, Number(recurs), fill);
}

function emitTile(out: Emitter, { area, caches, recurs }: StepOf<'tile'>): void {
  const { shadow } = out;
  const rows = rowsThatFit(area, shadow.format.bytesPerPixel * 8, out.memory.arena.room) || area.height;
  const whole = rows === area.height;
  for (const part of whole ? [area] : slices(area, rows)) {
    const upload = (block: Block): void => out.upload(block, packArea(shadow.target, part));
    const tile = obtainTile(out, part, whole ? caches : undefined, whole && recurs, upload);
    if (tile) out.copy(part, tile.address);
    else out.burst(part);
  }
}

function emitExpand(out: Emitter, { area, foreground, background, pattern, recurs }: StepOf<'expand'>): void {
  const { shadow, memory } = out;
  for (const part of slices(area, rowsThatFit(area, 1, memory.arena.room) || area.height)) {
    const { bits, hash } = pattern && part.height === area.height ? pattern : bitPatternOf(shadow, part, background);
    const block = memory.bits.obtain(hash, bits, Number(recurs), (fresh) => out.upload(fresh, bits));
    if (block) out.expand(part, block.address, foreground, background);
    else out.burst(part);
  }
}

function emitCompose(out: Emitter, { area, caches, recurs, steps }: StepOf<'compose'>): void {
  const paint = (block: Block): void => out.intoTile(block, area, () => emitSteps(out, steps));
  const tile = obtainTile(out, area, caches, recurs, paint);
  if (tile) out.copy(area, tile.address);
  else out.burst(area);
}

function emitRecall(out: Emitter, { area, kept: { block } }: StepOf<'recall'>): void {
  // The steps that follow only put right what was kept wrong, so the target's own pixels serve as well.
  if (block.evicted) emitTile(out, { kind: 'tile', area, recurs: false });
  else {
    out.memory.arena.touch(block);
    out.copy(area, block.address);
  }
}

/** Puts steps in a cheap order, and turns them into operations. This is when the caches are filled and evicted. */
export function emitSteps(out: Emitter, steps: readonly PlanStep[]): void {
  for (const step of orderSteps(steps)) {
    const { area } = step;
    switch (step.kind) {
      case 'tile':
        emitTile(out, step);
        break;
      case 'fill':
        out.fill(area, step.value);
        break;
      case 'expand':
        emitExpand(out, step);
        break;
      case 'move':
        out.move(area, step.dx, step.dy);
        break;
      case 'compose':
        emitCompose(out, step);
        break;
      case 'store':
        obtainTile(out, area, step.caches, step.recurs, ({ address }) => out.store(area, address));
        break;
      case 'save':
        out.store(area, step.address, false);
        break;
      case 'restore':
        out.copy(area, step.address, false);
        break;
      case 'recall':
        emitRecall(out, step);
        break;
      case 'burst':
        out.burst(area, step.runs);
    }
  }
}
