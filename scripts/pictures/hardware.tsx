import { Emulator } from 'blitkit/driver';
import { writePng } from 'blitkit/driver/node';
import { Display } from 'blitkit/scene';
import { run } from 'blitkit/widgets';
import { testCard } from '../../apps/cli/src/commands/test-card.ts';
import { CalibrationScreen } from '../../packages/widgets/src/calibration/calibration-screen.tsx';
import { CalibrationProcedure } from '../../packages/widgets/src/calibration/procedure.ts';
import { ENGLISH } from '../../packages/widgets/src/locale/words.ts';

const card = new Emulator({ strict: true });
const display = await Display.open({ transport: card, format: 'rgb888' });
await display.show(testCard(display));
await writePng('docs/pictures/test-card.png', card.picture());

const device = new Emulator({ strict: true });
const app = await run(<CalibrationScreen {...new CalibrationProcedure(display.planner.panel, 0).screen(ENGLISH)} />, {
  device,
});
await writePng('docs/pictures/calibration.png', device.picture());
await app.close();
