// What `blitkit run` and `blitkit build` take. The gallery takes app.tsx, since a browser has no Modbus.
import { connectModbus, openPlant, serveModbus } from 'blitkit/plant/node';
import type { App, AppFlags, StartContext } from 'blitkit/widgets';
import { plant } from './oven/plant.ts';
import { registers } from './oven/registers.ts';
import { simulation } from './oven/simulation.ts';
import { tags } from './oven/tags.ts';

export { default, options } from './app.tsx';

export const flags = {
  plc: { type: 'string', description: 'the controller, such as tcp://192.168.0.10, or "simulated"' },
  data: { type: 'string', default: process.env.STATE_DIRECTORY ?? 'data', description: 'the folder of the database' },
  saveEvery: { type: 'number', default: 60, description: 'the seconds of history that a power cut may lose' },
} satisfies AppFlags;

export async function start(app: App, { flags: { plc, data, saveEvery } }: StartContext<typeof flags>): Promise<void> {
  if (!plc) throw new Error('give the controller as --plc tcp://HOST, or --plc simulated');
  const storage = await openPlant(plant, { folder: data, saveEvery: saveEvery * 1000 });
  app.onClose(() => storage.close());
  const server = plc === 'simulated' ? await serveModbus(simulation, registers) : undefined;
  app.onClose(() => server?.close());
  const link = connectModbus(server?.url ?? plc, tags, registers);
  app.onClose(() => link.close());
}
