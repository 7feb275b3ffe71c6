import { ownManifest } from '@blitkit/core/node';
import { Command } from 'commander';
import { addBenchCommand } from './commands/bench.ts';
import { addBuildCommand } from './commands/build.ts';
import { addCalibrateCommand } from './commands/calibrate.ts';
import { addDoctorCommand } from './commands/doctor.ts';
import { addExportCommand } from './commands/export.ts';
import { addFontCommands } from './commands/font.ts';
import { addGalleryCommand } from './commands/gallery.ts';
import { addInitCommand } from './commands/init.ts';
import { addPlayCommand } from './commands/play.ts';
import { addReplayCommand } from './commands/replay.ts';
import { addRunCommand } from './commands/run.ts';
import { addShotCommand } from './commands/shot.ts';

/** The `blitkit` command. Each subcommand loads what it needs only when it runs. */
export const program: Command = new Command('blitkit')
  .description('Screens for the Epson S1D13781 LCD controller.')
  .version(ownManifest().version)
  .showHelpAfterError('(add --help for usage)')
  .addHelpText('after', '\nExamples:\n  blitkit init\n  blitkit shot src/app.tsx app.png\n  blitkit run --help');

for (const add of [
  addInitCommand,
  addShotCommand,
  addGalleryCommand,
  addRunCommand,
  addBuildCommand,
  addDoctorCommand,
  addCalibrateCommand,
  addBenchCommand,
  addExportCommand,
  addFontCommands,
  addPlayCommand,
  addReplayCommand,
])
  add(program);
