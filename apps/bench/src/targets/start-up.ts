import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median } from '../statistics.ts';
import { runProgram, type Version } from '../versions/version.ts';
import { compared, type Figure } from './figure.ts';

const STARTS = 15;
const APP = `export { default } from './thermostat.tsx';
export const options = {
  onFrame() {
    console.log(JSON.stringify({ time: performance.now(), megabytes: process.resourceUsage().maxRSS / 1024 }));
    process.exit(0);
  },
};
`;

interface Start {
  /** Milliseconds since the process began. */
  readonly time: number;
  readonly megabytes: number;
}

async function buildThermostat({ scratch, command }: Version): Promise<string> {
  mkdirSync(scratch, { recursive: true });
  copyFileSync('apps/demo/src/thermostat.tsx', join(scratch, 'thermostat.tsx'));
  writeFileSync(join(scratch, 'app.tsx'), APP);
  await runProgram(process.execPath, [command, 'build', 'app.tsx', '--out', 'built'], scratch);
  return join(scratch, 'built/main.mjs');
}

/** Builds the README's thermostat with each version, and starts them by turns, on the emulator. */
export async function startUpFigures(versions: readonly Version[]): Promise<Figure[]> {
  const programs = await Promise.all(versions.map(buildThermostat));
  const starts: Start[][] = programs.map(() => []);
  for (let round = 0; round < STARTS; round++)
    for (const [index, program] of programs.entries())
      starts[index].push(JSON.parse(await runProgram(process.execPath, [program])));
  const medians = (name: keyof Start): number[] => starts.map((each) => median(each.map((start) => start[name])));
  return [
    ...compared('a built thermostat: ms from process start to first frame', medians('time'), 0.6),
    ...compared('a built thermostat: peak MB at its first frame', medians('megabytes'), 1),
  ];
}
