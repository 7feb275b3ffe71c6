import { BlitkitError, isRecord } from '@blitkit/core';
import type { AppFlag, AppFlags, StartContext } from '@blitkit/widgets';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { RunFlags } from './device-flags.ts';

const TYPES: readonly unknown[] = ['string', 'number', 'boolean'];

/** A command line, split into blitkit's part and the app's. */
export interface CommandLine {
  readonly run: RunFlags;
  readonly context: StartContext<AppFlags>;
}

function parseNumber(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Expected a number.');
}

function addAppFlag(command: Command, name: string, flag: unknown): void {
  const wrong = (cause: string): BlitkitError => new BlitkitError(`the app's flag "${name}" ${cause}`);
  const long = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  if (!/^[a-z][a-zA-Z0-9]*$/.test(name) || long.startsWith('--no-')) throw wrong('needs a name such as plcHost');
  if (!isRecord(flag) || !TYPES.includes(flag.type)) throw wrong('needs a type: "string", "number" or "boolean"');
  if (long === '--help' || command.options.some((option) => option.long === long)) throw wrong("is one of blitkit's");
  const { type, default: fallback, description } = flag as AppFlag;
  if (fallback !== undefined && typeof fallback !== type) throw wrong(`has a default that is no ${type}`);
  const option = new Option(type === 'boolean' ? long : `${long} <${type}>`, description).default(fallback);
  command.addOption(type === 'number' ? option.argParser(parseNumber) : option);
  if (type === 'boolean' && fallback) command.option(`--no-${long.slice(2)}`);
}

/** Adds the flags that an app declares to a command that has blitkit's. */
function addAppFlags(command: Command, declared: unknown = {}): string[] {
  if (!isRecord(declared))
    throw new BlitkitError(`the app's export "flags" must be an object, such as { plc: { type: 'string' } }`);
  for (const [name, flag] of Object.entries(declared)) addAppFlag(command, name, flag);
  return Object.keys(declared);
}

/** Reads a command line once the app is loaded, and so its flags are known. Ends the process if one is wrong. */
export function parseCommandLine(command: Command, argv: readonly string[], declared: unknown): CommandLine {
  const names = addAppFlags(command, declared);
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const values = command
    .showHelpAfterError('(add --help for usage)')
    .parse(argv.slice(0, end), { from: 'user' })
    .opts();
  const flags = Object.fromEntries(names.map((name) => [name, values[name]]));
  return { run: values, context: { flags, args: argv.slice(end + 1) } };
}
