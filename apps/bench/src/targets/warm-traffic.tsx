import { Box, Image, Label, Overlay, Readout } from '@blitkit/widgets';
import type { ReactNode } from 'react';
import { BOARD_BUS } from '../panels/board-model.ts';
import { playFrames } from '../panels/play.ts';
import { dialog, gauges } from '../panels/screens.tsx';
import { tanks } from '../panels/tanks.ts';
import { appWorkload, type Script } from '../workloads/app-workload.ts';
import type { Figure } from './figure.ts';

const FRAMES = 30;
const WARM_FRAMES = 10;

/** The most bytes of a frame, once the chip's caches are warm. */
async function mostBytes(script: () => Script): Promise<number> {
  const frames = await playFrames(appWorkload('warm traffic', FRAMES, script), BOARD_BUS.transactionCharge);
  return Math.max(...frames.slice(-WARM_FRAMES).map(({ bytes }) => bytes));
}

function digitOnPicture(top: number): Script {
  const picture = tanks();
  const screen = (frame: number): ReactNode => (
    <Box flex={1}>
      <Image src={picture} position="absolute" />
      <Readout position="absolute" left={30} top={top} value={171 + (frame % 10) / 10} decimals={1} />
    </Box>
  );
  return { element: screen(0), change: (frame, app) => app.render(screen(frame)) };
}

function dialogUnderAlarm(): Script {
  return dialog(
    <>
      {gauges().element}
      <Overlay placement="top" width="100%" padding={6} priority={30} background="danger" effect="blink">
        <Label font="strong" color="onAccent">
          Pump 2: pressure is too high
        </Label>
      </Overlay>
    </>,
  );
}

export async function warmTrafficFigures(): Promise<Figure[]> {
  const digit = 'a digit that has been seen, over a';
  return [
    { name: `${digit} flat picture: most bytes`, value: await mostBytes(() => digitOnPicture(190)), limit: 80 },
    { name: `${digit} shaded picture: most bytes`, value: await mostBytes(() => digitOnPicture(70)), limit: 80 },
    {
      name: 'opening or closing a dialog while an alarm banner blinks, warm: most bytes',
      value: await mostBytes(dialogUnderAlarm),
      limit: 5000,
    },
  ];
}
