import { busTime } from '@blitkit/driver';
import { BOARD_BUS, timeToGlass } from '../panels/board-model.ts';
import type { PanelFigures } from '../panels/play.ts';
import type { PanelName } from '../panels/screens.tsx';
import { geometricMean } from '../statistics.ts';
import { probe, type Version } from '../versions/version.ts';
import { compared, type Figure } from './figure.ts';

/** One panel on the checkout, and on an earlier version if one was measured. */
export interface PanelResult {
  readonly name: PanelName;
  readonly now: PanelFigures;
  readonly earlier?: PanelFigures;
}

const modelledBusTime = (frame: PanelFigures): number => busTime(frame, BOARD_BUS);

export function panelFigures(panels: readonly PanelResult[]): Figure[] {
  if (!panels.some(({ earlier }) => earlier)) return [];
  const ratios = (of: (frame: PanelFigures) => number): number[] =>
    panels.flatMap(({ now, earlier }) => (earlier ? [of(now) / of(earlier)] : []));
  const host = geometricMean(ratios(({ hostTime }) => hostTime));
  return [
    { name: "the panels: host time, over the release's", value: host, limit: 0.4 },
    {
      name: "the panels: modelled bus time, over the release's",
      value: geometricMean(ratios(modelledBusTime)),
      limit: 0.85,
    },
    {
      name: "the worst panel: time to glass, over the release's",
      value: Math.max(...ratios(timeToGlass)),
      limit: 0.75,
    },
  ];
}

export async function drawingFigures(versions: readonly Version[]): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const kind of ['a picture', 'shapes'] as const) {
    const returns = await probe(versions, `return to ${kind}`);
    const name = `returning to a page with a full-screen drawing, as ${kind}: modelled bus ms`;
    figures.push(...compared(name, returns.map(modelledBusTime), 0.5));
  }
  return figures;
}
