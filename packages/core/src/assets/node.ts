import { findAsset, findBeside } from '../files/find-asset.ts';
import { readUserFile } from '../files/user-files.ts';
import * as web from './browser.ts';

const isFile = (asset: string | URL): boolean => typeof asset === 'string' || asset.protocol === 'file:';

export function readBytes(asset: string | URL, limitMegabytes: number): Promise<Uint8Array> {
  return isFile(asset) ? readUserFile(findAsset(asset), limitMegabytes) : web.readBytes(asset, limitMegabytes);
}

export function assetName(asset: string | URL): string {
  return isFile(asset) ? findAsset(asset) : web.assetName(asset);
}

export function assetBeside(asset: string | URL, extension: string): string | URL {
  return isFile(asset) ? findBeside(findAsset(asset), extension) : web.assetBeside(asset, extension);
}
