import { readBytes } from '#assets';
import { describeValue } from '../checks.ts';
import { BlitkitError } from '../errors.ts';

export { assetBeside, assetName } from '#assets';

/**
 * A file that an app brings along: `new URL('./logo.png', import.meta.url)`, or `new URL('some-package/logo.png',
 * import.meta.url)`. A plain string is a path on the machine that runs the app, which no build carries.
 */
export type Asset = string | URL;

/** Reads an asset, alike in Node, in tests, in the gallery and in a built app. An error names the file and the cause. */
export async function readAsset(asset: Asset, limitMegabytes = 64): Promise<Uint8Array> {
  if (typeof asset !== 'string' && !(asset instanceof URL))
    throw new BlitkitError(`${describeValue(asset)} is no asset; write new URL('./file', import.meta.url)`);
  return readBytes(asset, limitMegabytes);
}
