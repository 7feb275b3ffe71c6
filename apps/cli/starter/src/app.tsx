// What `blitkit run` and a build start from. Stories run in a browser, so they import the screen and not this file.
import { connectModbus, type Registers, serveModbus } from 'blitkit/plant/node';
import type { App, AppFlags, StartContext } from 'blitkit/widgets';
import { boiler, simulation } from './boiler.ts';

export { options, Screen as default } from './screen.tsx';
export { simulation };

/** Where the controller keeps each tag. */
const registers: Registers<typeof boiler> = {
  temperature: { input: 0, type: 'int16', scale: 0.1 },
  burning: { discrete: 0 },
  setpoint: { holding: 0, type: 'int16' },
  enabled: { coil: 0 },
};

export const flags = {
  plc: { type: 'string', description: 'the Modbus controller, as tcp://HOST or rtu:///dev/PORT; or "simulated"' },
} satisfies AppFlags;

/** Connects the tags to the machine. */
export async function start(app: App, { flags: { plc } }: StartContext<typeof flags>): Promise<void> {
  if (!plc) return console.warn('No values will be shown: add --plc tcp://HOST, or --plc simulated');
  const server = plc === 'simulated' ? await serveModbus(simulation, registers) : undefined;
  app.onClose(() => server?.close());
  const link = connectModbus(server?.url ?? plc, boiler, registers);
  app.onClose(() => link.close());
}
