import type { RunOptions } from '@blitkit/widgets';
import { appFromExports, type LoadedApp } from '../loading/app-exports.ts';
import { findAppFile } from '../loading/compile.ts';
import type { CommandLine } from '../running/app-flags.ts';
import type { RunFlags } from '../running/device-flags.ts';
import { announce, openApp } from '../running/open-app.ts';
import { say } from '../terminal/messages.ts';
import { FileWatcher } from './file-watcher.ts';
import { LiveApp } from './live-app.ts';
import { ModuleGraph } from './module-graph.ts';

/** After a hang-up every print fails, and printing that failure would never end. */
const isBrokenOutput = (error: unknown): boolean => (error as NodeJS.ErrnoException | undefined)?.code === 'EIO';

async function open(options: RunOptions, flags: RunFlags): Promise<{ live: LiveApp; stop: AbortSignal }> {
  const app = await openApp(null, options, flags);
  const stopping = new AbortController();
  void app.closed.then(() => stopping.abort());
  return { live: new LiveApp(app, options), stop: stopping.signal };
}

/** Runs an app until it is stopped, and loads it again whenever one of its files is saved. */
export async function watchApp(
  path: string,
  flags: RunFlags,
  commandLineFor: (app: LoadedApp) => CommandLine,
): Promise<void> {
  process.setSourceMapsEnabled(true);
  const watcher = new FileWatcher();
  const graph = new ModuleGraph(await findAppFile(path), watcher);
  const load = async (): Promise<LoadedApp> => appFromExports(path, await graph.load(path));
  const reload = async (live: LiveApp, stop: AbortSignal): Promise<LoadedApp | undefined> => {
    for (let files = await watcher.changes(stop); files.length > 0; files = await watcher.changes(stop)) {
      if (!graph.invalidate(files)) continue;
      await live.app.releasePresses();
      const loaded = await load().catch((error: unknown) => live.fail(error));
      if (loaded) return loaded;
    }
    return undefined;
  };

  /** The app's options are not known, so the panel is opened by the flags alone, and closed again. */
  const awaitMending = async (error: unknown): Promise<LoadedApp | undefined> => {
    const { live, stop } = await open({}, flags);
    live.fail(error);
    return reload(live, stop).finally(() => live.app.close());
  };

  let loaded = await load().catch(awaitMending);
  if (!loaded) return;
  const { run, context } = commandLineFor(loaded);
  const { live, stop } = await open(loaded.options, run);
  // A bug in a timer is one more error to mend.
  process.on('uncaughtException', (error) => isBrokenOutput(error) || live.fail(error));
  await live.replace(loaded, context);
  announce(loaded.options, run);
  for (loaded = await reload(live, stop); loaded; loaded = await reload(live, stop)) {
    say('reloading');
    await live.replace(loaded, context).catch((error: unknown) => live.fail(error));
  }
}
