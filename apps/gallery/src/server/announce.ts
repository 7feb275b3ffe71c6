import type { RunningGallery } from './serve.ts';

/** Prints where a gallery is, and lets Ctrl-C end the process tidily. */
export function announce({ urls, files }: RunningGallery): void {
  // Exiting, unlike dying of the signal, removes the cache.
  for (const signal of ['SIGINT', 'SIGHUP']) process.once(signal, () => process.exit(0));
  console.log(`The gallery is at ${urls.join(' and ')}`);
  const found = files === 0 ? 'No *.stories.tsx file yet' : `${files} story ${files === 1 ? 'file' : 'files'}`;
  console.log(`${found}. Changes show as you save them. Ctrl-C stops it.`);
}
