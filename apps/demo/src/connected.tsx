// The panel on a Modbus controller, with its history, alarms and settings on disk:
//   npm run blitkit -- run apps/demo/src/connected.tsx --png panel.png --plc simulated
import { connectModbus, openPlant, serveModbus } from 'blitkit/plant/node';
import type { App, AppFlags, StartContext } from 'blitkit/widgets';
import { plant } from './station/plant.ts';
import { registers } from './station/registers.ts';
import { simulation } from './station/simulation.ts';
import { tags } from './station/tags.ts';

export { options, Panel as default } from './panel.tsx';

export const flags = {
  plc: { type: 'string', description: 'such as tcp://192.168.0.10, or "simulated"' },
  data: { type: 'string', default: 'out/pump-station', description: 'where history and settings are kept' },
} satisfies AppFlags;

export async function start(app: App, { flags: { plc, data } }: StartContext<typeof flags>): Promise<void> {
  if (!plc) throw new Error('give --plc');
  const storage = await openPlant(plant, { folder: data });
  app.onClose(() => storage.close());
  const server = plc === 'simulated' ? await serveModbus(simulation, registers) : undefined;
  app.onClose(() => server?.close());
  const link = connectModbus(server?.url ?? plc, tags, registers);
  app.onClose(() => link.close());
}
