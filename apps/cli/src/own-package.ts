import { createRequire } from 'node:module';
import { dirname } from 'node:path';

interface Manifest {
  readonly version: string;
  readonly dependencies: Readonly<Record<string, string>>;
  readonly devDependencies: Readonly<Record<string, string>>;
  readonly optionalDependencies: Readonly<Record<string, string>>;
}

const require: NodeJS.Require = createRequire(import.meta.url);

/** The running copy of blitkit: a checkout, or an installed package. */
export const OWN_FOLDER: string = dirname(require.resolve('blitkit/package.json'));
export const OWN_MANIFEST: Manifest = require('blitkit/package.json');
