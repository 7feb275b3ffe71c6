import { BlitkitError, messageOf } from '../errors.ts';

/** Loads a native package that only some users need. The name is a variable so that bundlers leave it alone. */
export async function loadOptional<Exports>(name: string, cure: string): Promise<Exports> {
  try {
    const loaded = await import(/* @vite-ignore */ name);
    // Node gives a CommonJS package as the default export; some loaders unwrap it.
    return loaded.default ?? loaded;
  } catch (error) {
    const [reason] = messageOf(error).split('\n');
    throw new BlitkitError(`this device needs the optional package ${name}. ${cure} (${reason})`, { cause: error });
  }
}

/** What to do about a device that belongs to a group which the user is not in. */
export function permissionCure(group: string): string {
  return `permission denied. Run "sudo usermod -aG ${group} $USER", then log in again`;
}
