import { fileURLToPath } from 'node:url';
import { Emulator, S1d13781Gfx } from 'blitkit/driver';
import { writePng } from 'blitkit/driver/node';
import { tour } from '../../apps/examples/src/tour.ts';

const emulator = new Emulator({ strict: true });
const path = fileURLToPath(new URL('../../docs/pictures/epson-tour.png', import.meta.url));
await tour(new S1d13781Gfx(emulator), {
  print: () => {},
  look: async (name) => (name === 'pip' ? writePng(path, emulator.picture()) : undefined),
});
