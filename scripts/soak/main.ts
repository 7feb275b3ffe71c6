import { parseArgs } from 'node:util';
import { messageOf } from '@blitkit/core';
import { input } from './input.tsx';
import { kills } from './kills/kills.ts';
import { links } from './links/links.ts';
import { mounting, values } from './memory.tsx';
import { pixels } from './pixels.tsx';
import { slowInput } from './slow-input.tsx';
import { wrapping } from './wrapping.ts';

const SOAKS = [mounting, values, input, slowInput, pixels, wrapping, links, kills];
const USAGE = `usage: npm run soak -- [--scale 0.1] [${SOAKS.map(({ name }) => name).join('] [')}]`;

const { values: flags, positionals: names } = parseArgs({
  options: { scale: { type: 'string', default: '1' } },
  allowPositionals: true,
  strict: false,
});
const scale = Number(flags.scale);
const chosen = SOAKS.filter(({ name }) => names.length === 0 || names.includes(name));
if (!(scale > 0) || chosen.length < names.length || Object.keys(flags).length > 1) {
  console.error(USAGE);
  process.exit(1);
}

for (const { name, count: fullCount, run } of chosen) {
  const count = Math.ceil(fullCount * scale);
  const progress = (done: number): void => {
    if (process.stderr.isTTY && done % 100 === 0) process.stderr.write(`${name} ${done}/${count}\r`);
  };
  try {
    console.log(`ok    ${name}: ${await run(count, progress)}`);
  } catch (error) {
    console.log(`FAIL  ${name}: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}
