import { program } from './program.ts';
import { fail } from './terminal/fail.ts';

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || fail(error));
await program.parseAsync().catch(fail);
