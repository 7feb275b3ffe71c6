// Measures one thing on whichever blitkit is installed beside it, in a process of its own, and prints JSON.
import { drawingAsPicture, drawingPage } from '../panels/drawing-page.tsx';
import { bestOfPasses, meanOfFrames, type PanelFigures, panel, playFrames } from '../panels/play.ts';
import type { PanelName } from '../panels/screens.tsx';

export interface Job {
  readonly name: PanelName | 'return to shapes' | 'return to a picture';
  readonly transactionCharge: number;
  readonly seconds: number;
}

async function measure({ name, transactionCharge, seconds }: Job): Promise<PanelFigures> {
  if (name !== 'return to shapes' && name !== 'return to a picture')
    return bestOfPasses(panel(name), transactionCharge, seconds);
  const picture = name === 'return to a picture' ? await drawingAsPicture() : undefined;
  const frames = await playFrames(drawingPage(picture), transactionCharge);
  return meanOfFrames(frames.filter((_, index) => index % 2 === 1));
}

console.log(JSON.stringify(await measure(JSON.parse(process.argv[2]))));
