import type { Picture } from 'blitkit/driver';
import { render } from 'blitkit/testing';
import type { RunOptions } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import PumpStation from '../../apps/demo/src/app.tsx';
import Thermostat from '../../apps/demo/src/thermostat.tsx';
import { saveSheet } from './shared/sheet.ts';

async function shot(element: ReactNode, options: RunOptions = {}, after = 0): Promise<Picture> {
  const screen = await render(element, options);
  await screen.advance(after);
  await screen.close();
  return screen.picture();
}

await saveSheet('thermostat', [await shot(<Thermostat />)]);
await saveSheet(
  'demo',
  [
    await shot(<PumpStation />),
    await shot(<PumpStation page="trends" />, {}, 30_000),
    await shot(<PumpStation page="alarms" scenario={{ storm: true, blockage: true }} />, { theme: 'light' }, 8000),
    await shot(<PumpStation />, { theme: 'retro', locale: 'de' }),
  ],
  2,
);
