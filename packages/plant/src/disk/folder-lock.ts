import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, realpath } from 'node:fs/promises';
import { createServer } from 'node:net';
import { BlitkitError } from '@blitkit/core';

/** Names that the system frees when their process ends, however it ends. A lock file would outlive a kill. */
const NAMESPACES: Readonly<Record<string, string>> = { linux: '\0', win32: '\\\\.\\pipe\\' };

/** Keeps a second panel from writing a folder. Gives the function that lets it go. */
export async function lockFolder(folder: string): Promise<() => void> {
  const namespace = NAMESPACES[process.platform];
  if (namespace === undefined) return () => {};
  // A folder that cannot be made is the storage's to report.
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch(() => {});
  const name = createHash('sha256').update(await realpath(folder).catch(() => folder));
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(`${namespace}blitkit-${name.digest('hex')}`), 'listening').catch((error) => {
    if (error.code === 'EADDRINUSE') throw new BlitkitError(`${folder}: another panel is using this folder`);
  });
  return () => void server.close();
}
