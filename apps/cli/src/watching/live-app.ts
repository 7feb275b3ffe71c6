import { setTimeout } from 'node:timers/promises';
import { messageOf } from '@blitkit/core';
import type { App, AppFlags, RunOptions, StartContext } from '@blitkit/widgets';
import type { LoadedApp } from '../loading/app-exports.ts';
import { say } from '../terminal/messages.ts';
import { placeOf } from './error-place.ts';
import { refreshComponents } from './refresh.ts';
import { isPlain, isSameValue } from './same-value.ts';
import { watchedRoot } from './watched-root.ts';
import { type Started, watchedStart } from './watched-start.ts';

/** These are used once, as the app opens. */
const FIXED_OPTIONS = ['device', 'bus', 'display', 'input'] as const;
const STOP_TIMEOUT = 3000;

/** An option without its functions and instances, which are new each time that their module is loaded. */
function plainPart(option: unknown): string {
  return JSON.stringify(option, (_, value) => (typeof value !== 'object' || isPlain(value) ? value : null));
}

/** A running app whose code can be replaced. */
export class LiveApp {
  readonly app: App;
  #options: RunOptions;
  #loaded: LoadedApp | undefined;
  #started: Started | undefined;
  #startThrew = false;
  #error: Error | undefined;
  #closing = false;
  #retry: (() => void) | undefined;

  constructor(app: App, options: RunOptions) {
    this.app = app;
    this.#options = options;
    app.onClose(() => {
      this.#closing = true;
    });
    app.on('error', (error) => say(placeOf(error) + error.message));
    // A scene that cannot be drawn would leave the last picture standing.
    app.on('health', () => app.fault && queueMicrotask(() => app.fault && this.#show(app.fault)));
  }

  /** Shows an error on the panel and in the terminal, until the next `replace`. */
  fail(error: unknown): void {
    const message = placeOf(error) + messageOf(error);
    if (message === this.#error?.message) return;
    say(message);
    this.#show(new Error(message));
  }

  /** Shows a new version of the app, and starts that in place of the last if its `start` is new. */
  async replace(loaded: LoadedApp, context: StartContext<AppFlags>): Promise<void> {
    const { app } = this;
    const restarts = !this.#started || this.#startThrew || loaded.start !== this.#loaded?.start;
    if (restarts) {
      await app.releasePresses();
      await this.#stop();
    }
    if (this.#closing) return;
    void app.releasePresses();
    this.#loaded = loaded;
    refreshComponents(loaded.element.type);
    this.#retry?.();
    this.#retry = undefined;
    this.#show(undefined);
    this.#applyOptions(loaded.options);
    if (!restarts) return;
    const started = watchedStart(app, loaded.start, context);
    this.#started = started;
    this.#startThrew = false;
    started.done.catch((error: unknown) => {
      if (this.#started !== started) return;
      this.#startThrew = true;
      this.fail(error);
    });
  }

  async #stop(): Promise<void> {
    const limit = this.#options.closeTimeout ?? STOP_TIMEOUT;
    const isLate = await Promise.race([this.#started?.stop(), setTimeout(limit, true, { ref: false })]);
    this.#started = undefined;
    if (isLate) say(`the last start or its clean-up has not finished within ${limit} ms`);
  }

  #show(error: Error | undefined): void {
    if (this.#closing) return;
    if (error) void this.app.releasePresses();
    this.#error = error;
    this.app.render(
      watchedRoot(this.#loaded?.element, error, (retry) => {
        this.#retry = retry;
      }),
    );
  }

  #applyOptions(options: RunOptions): void {
    const before = this.#options;
    this.#options = options;
    if (!isSameValue(before.theme, options.theme)) this.app.configure({ theme: options.theme ?? 'dark' });
    if (!isSameValue(before.locale, options.locale)) this.app.configure({ locale: options.locale ?? 'en' });
    const changed = FIXED_OPTIONS.filter((name) => plainPart(before[name]) !== plainPart(options[name]));
    if (changed.length > 0) say(`start again for the change to options.${changed[0]} to take effect`);
  }
}
