import { BlitkitError, EventEmitter, FUNCTION, ManualClock, requireProp } from '@blitkit/core';
import type { DeviceInput } from '@blitkit/driver';
import type { Display, Scene } from '@blitkit/scene';
import type { ReactNode } from 'react';
import { nextTask } from '#host';
import { FailureNotices } from '../components/overlay/failure-notices.tsx';
import { InputContext } from '../input/input-context.ts';
import { checkInput } from '../input/input-router.ts';
import type { InputSettings } from '../input/settings.ts';
import { LocaleContext, type ResolvedLocale, resolveLocale } from '../locale/locale.tsx';
import { pacer } from '../renderer/pacing.ts';
import { reactIsBusy } from '../renderer/reconciler.ts';
import { RuntimeContext } from '../runtime/runtime.ts';
import type { FontLibrary } from '../text/font-library.ts';
import type { Theme } from '../theme/theme.ts';
import { ThemeContext } from '../theme/theme-context.tsx';
import { themeInFormat } from '../theme/theme-in-format.ts';
import { resolveTheme } from '../theme/themes.ts';
import type { App, AppEvents } from './app.ts';
import { OutOfServiceScreen } from './exit-screens.tsx';
import type { RunOptions } from './options.ts';
import { RootView, type RootViewOptions } from './root-view.ts';
import { type CleanUp, DEFAULT_CLOSE_TIMEOUT, Shutdown } from './shutdown.ts';
import { storeStandbyScene } from './standby.ts';

/** The options once they are checked. */
export interface Setup {
  readonly theme: Theme;
  readonly locale: ResolvedLocale;
  readonly fonts: FontLibrary;
  readonly settings: Required<InputSettings>;
  readonly failureNotices: boolean;
}

type Ending = Pick<RunOptions, 'exitScreen' | 'faultScreen' | 'closeTimeout' | 'fonts' | 'onWarning'>;

const EVENT_NAMES: readonly (keyof AppEvents)[] = ['error', 'crash', 'health', 'heartbeat'];

// An app that never stops updating still lets `settle` return.
const MOST_SETTLING_ROUNDS = 50;

/** Joins a root view to its display: health, errors, input that may be trusted, and closing. */
export class RunningApp implements App {
  readonly display: Display;
  readonly view: RootView;
  readonly closed: Promise<void>;
  /** Undone last, once the device is closed. */
  readonly cleanUps: (() => void)[] = [];
  readonly #events = new EventEmitter<AppEvents>();
  readonly #ending: Ending;
  readonly #shutdown: Shutdown;
  #setup: Setup;
  #element: ReactNode;
  #scenes = 0;
  #wasHealthy = false;
  #lastCrash: Error | undefined;
  #storing: Promise<void> | undefined;
  #closing: Promise<void> | undefined;
  #markClosed: () => void = () => {};

  constructor(display: Display, setup: Setup, ending: Ending) {
    this.display = display;
    this.#setup = setup;
    this.#ending = ending;
    this.#shutdown = new Shutdown(ending.closeTimeout ?? DEFAULT_CLOSE_TIMEOUT, (error) => this.report(error));
    this.closed = new Promise((resolve) => {
      this.#markClosed = resolve;
    });
    this.view = this.#newView((scene) => this.#show(scene));
    display.on('error', (error) => this.report(error));
    display.on('health', () => this.#reviewHealth());
    display.on('sleep', (asleep) => asleep && this.view.input.releaseAll());
    display.on('heartbeat', () => this.healthy && this.#events.notify('heartbeat', undefined));
    this.#storeStandby();
  }

  get healthy(): boolean {
    return this.display.health.state === 'ok' && !this.view.fault && !this.#closing;
  }

  get fault(): Error | undefined {
    return this.view.fault;
  }

  input(event: DeviceInput): void {
    checkInput(event);
    if (this.#closing) return;
    this.view.flush();
    const { asleep } = this.display;
    const wakes = event.type === 'turn' || (event.type !== 'lost' && event.phase === 'down');
    if (asleep && wakes)
      this.view.guard(
        () => 'waking the display',
        () => this.display.wake(),
      );
    const isShown = !asleep && this.display.lit && !this.display.transport.standby?.mayHaveRun;
    this.view.input.handle(event, this.healthy && isShown);
    this.view.flush();
  }

  async releasePresses(): Promise<void> {
    this.input({ type: 'lost' });
    await this.#shutdown.handlersEnded();
  }

  render(element: ReactNode): void {
    if (this.#closing) throw new BlitkitError('the app is closed');
    this.#element = element;
    this.#renderOn(this.view, element);
  }

  configure({ theme, locale }: Pick<RunOptions, 'theme' | 'locale'>): void {
    const setup = this.#setup;
    this.#setup = {
      ...setup,
      theme: resolveTheme(theme ?? setup.theme),
      locale: locale ? resolveLocale(locale) : setup.locale,
    };
    this.render(this.#element);
    if (locale) this.#storeStandby();
  }

  async settle(): Promise<void> {
    if (this.#storing) await this.#storing;
    for (let round = 0; round < MOST_SETTLING_ROUNDS; round++) {
      pacer.release();
      this.view.flush();
      const scenes = this.#scenes;
      await this.display.settled();
      await nextTask();
      if (this.#closing || (scenes === this.#scenes && !this.view.stale && !pacer.holding)) return;
    }
  }

  on<Name extends keyof AppEvents>(name: Name, listener: (event: AppEvents[Name]) => void): () => void {
    if (!EVENT_NAMES.includes(name))
      throw new BlitkitError(`an app has no event named ${name}; it has ${EVENT_NAMES.join(', ')}`);
    return this.#events.on(name, listener);
  }

  onClose(cleanUp: CleanUp): () => void {
    requireProp('a clean-up', cleanUp, FUNCTION);
    return this.#shutdown.add(cleanUp);
  }

  close(reason?: { readonly error?: Error }): Promise<void> {
    if (!this.#closing) {
      // A test's clock stands still from here on, so handlers that wait on it would never end.
      if (this.display.clock instanceof ManualClock) this.#shutdown.forgetHandlers();
      // React cannot unmount from inside a render or an effect, so the rest waits for a microtask.
      this.#closing = Promise.resolve().then(() => this.#close(reason?.error));
      if (!reactIsBusy()) this.#reviewHealth();
    }
    return this.#closing;
  }

  async #close(error: Error | undefined): Promise<void> {
    try {
      this.#reviewHealth();
      this.view.close();
      await this.#shutdown.finish();
      await this.display.close({ exitScene: this.#exitScene(error) });
    } finally {
      for (const cleanUp of this.cleanUps) cleanUp();
      this.#markClosed();
    }
  }

  #storeStandby(): void {
    if (!this.display.transport.standby) return;
    const { fonts, onWarning = (warning): void => console.warn(`blitkit: ${warning}`) } = this.#ending;
    this.#storing = Promise.resolve(this.#storing).then(async () => {
      const scene = !this.#closing && this.#sceneOf(<OutOfServiceScreen />);
      const warning = scene && (await storeStandbyScene(this.display, scene, fonts));
      if (warning && !this.#closing) onWarning(warning);
    });
  }

  #exitScene(error: Error | undefined): Scene | undefined {
    const { exitScreen, faultScreen } = this.#ending;
    const Fault = (): ReactNode => error && faultScreen?.(error);
    // Closing calls off a bridge's stored picture, so after an error that is shown from here.
    const otherwise = error && this.display.transport.standby ? <OutOfServiceScreen /> : undefined;
    const screen = error && faultScreen ? <Fault /> : exitScreen === undefined ? otherwise : exitScreen;
    // If the app's own screen throws, old values still must not stay.
    return screen === undefined ? undefined : (this.#sceneOf(screen) ?? this.#sceneOf(<OutOfServiceScreen />));
  }

  #sceneOf(screen: ReactNode): Scene | undefined {
    let exitScene: Scene | undefined;
    const view = this.#newView((scene) => {
      exitScene = scene;
    });
    this.#renderOn(view, screen);
    view.close();
    return exitScene;
  }

  #newView(show: RootViewOptions['show']): RootView {
    return new RootView({
      ...this.#setup,
      display: this.display,
      show: (scene) => {
        this.display.check(scene);
        show(scene);
      },
      report: (error) => this.report(error),
      track: this.#shutdown.track,
      onFault: () => this.#reviewHealth(),
    });
  }

  #renderOn(view: RootView, element: ReactNode): void {
    const { locale, failureNotices } = this.#setup;
    const theme = themeInFormat(this.#setup.theme, view.display.screen.format);
    const tree = (
      <RuntimeContext value={view}>
        <InputContext value={view.input}>
          <ThemeContext value={theme}>
            <LocaleContext value={locale}>
              {element}
              {failureNotices && <FailureNotices />}
            </LocaleContext>
          </ThemeContext>
        </InputContext>
      </RuntimeContext>
    );
    view.render(tree, theme.colors.background, locale.direction === 'rtl');
  }

  #show(scene: Scene): void {
    this.#scenes++;
    pacer.frameBegan();
    this.display.show(scene).then(
      () => pacer.frameEnded(),
      (error: Error) => {
        pacer.frameEnded();
        this.report(error);
      },
    );
  }

  #reviewHealth(): void {
    const { healthy } = this;
    const { crash } = this.view;
    if (crash !== this.#lastCrash && crash) queueMicrotask(() => this.#events.notify('crash', crash));
    this.#lastCrash = crash;
    if (healthy === this.#wasHealthy) return;
    this.#wasHealthy = healthy;
    if (!healthy) this.view.input.releaseAll();
    this.#events.notify('health', healthy);
  }

  report(error: Error): void {
    if (!this.#events.has('error')) console.error(`blitkit: ${error.message}`);
    this.#events.notify('error', error);
  }
}
