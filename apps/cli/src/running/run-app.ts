import type { App } from '@blitkit/widgets';
import type { LoadedApp } from '../loading/app-exports.ts';
import type { CommandLine } from './app-flags.ts';
import { announce, openApp } from './open-app.ts';
import { startApp } from './start-app.ts';
import { notifySystemd } from './watchdog.ts';

// A scene that cannot be drawn may be mended by the next value, so it gets this long.
const LONGEST_FAULT = 3000;

/** Rejects when the picture has stopped following the components for good. */
function fatalFault(app: App): Promise<never> {
  return new Promise((_, reject) => {
    let timer: NodeJS.Timeout | undefined;
    const review = (): void => {
      clearTimeout(timer);
      if (app.fault) timer = setTimeout(() => app.fault && reject(app.fault), LONGEST_FAULT).unref();
    };
    app.on('crash', reject);
    app.on('health', review);
    review();
  });
}

/** Runs an app until it closes. If a fault ends it, this leaves the fault screen and rejects. */
export async function runApp({ element, options, start }: LoadedApp, { run, context }: CommandLine): Promise<void> {
  const app = await openApp(element, options, run);
  notifySystemd(app);
  const started = startApp(app, start, context);
  announce(options, run);
  try {
    await Promise.race([app.closed, fatalFault(app), started.then(() => app.closed)]);
  } catch (error) {
    await app.close({ error: error as Error }).catch(() => {});
    throw error;
  }
}
