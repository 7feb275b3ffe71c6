import { messageOf, systemClock } from '@blitkit/core';
import { type DeviceInput, Emulator, type Picture, TraceRecorder } from '@blitkit/driver';
import type { CommittedFrame, Display, ScreenOptions } from '@blitkit/scene';
import { type App, run, type Story, type ThemeName, useDisplay } from '@blitkit/widgets';
import { type ReactNode, useLayoutEffect } from 'react';
import { type FrameRecord, withFrame } from './history.ts';

export interface SessionState {
  readonly frames: readonly FrameRecord[];
  /** Known once the chip has started. */
  readonly display?: Display;
  /** Why the story has stopped. */
  readonly fault?: string;
  /** Warnings, and errors that the story survived. */
  readonly notices: readonly string[];
}

/** What can change while a story keeps its state. */
export interface LiveOptions {
  readonly args: Readonly<Record<string, unknown>>;
  readonly theme: ThemeName | undefined;
}

const MOST_NOTICES = 3;
const MOST_TRACE_CHARACTERS = 16_000_000;
/** Milliseconds between updates of the inspector, and between pictures of a PIP effect. */
const REPORT_PERIOD = 120;
const EFFECT_PERIOD = 30;

/** Tells of the display after its start-up, and before the first frame. */
function OnOpen({ call }: { call(display: Display): void }): ReactNode {
  const display = useDisplay();
  useLayoutEffect(() => call(display), [call, display]);
  return null;
}

/** One run of a story on an emulated chip of its own. With no frames and no PIP effect, it has no timer. */
export class Session {
  readonly recorder: TraceRecorder;
  readonly story: Story;
  readonly #screen: ScreenOptions;
  readonly #emulator: Emulator;
  readonly #onState: (state: SessionState) => void;
  readonly #watchers = new Set<(picture: Picture) => void>();
  #state: SessionState = { frames: [], notices: [] };
  #live: LiveOptions;
  #app: App | undefined;
  #closed = false;
  #reportTimer: ReturnType<typeof setTimeout> | undefined;
  #effectTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(story: Story, screen: ScreenOptions, live: LiveOptions, onState: (state: SessionState) => void) {
    this.story = story;
    this.#screen = screen;
    this.#live = live;
    this.#onState = onState;
    this.#emulator = new Emulator({ clock: systemClock, onWarning: (warning) => this.#notice(warning) });
    this.recorder = new TraceRecorder(this.#emulator, { maxCharacters: MOST_TRACE_CHARACTERS });
    this.#start().catch((error: unknown) => this.#change({ fault: messageOf(error) }));
  }

  /** Whether the first render threw, which leaves nothing to change. */
  get failedToStart(): boolean {
    return !this.#app && this.#state.fault !== undefined;
  }

  setOptions(live: LiveOptions): void {
    const before = this.#live;
    this.#live = live;
    this.#apply(before);
  }

  input(event: DeviceInput): void {
    this.#app?.input(event);
  }

  /** Gives the panel's picture now and after each change. Returns a function that stops that. */
  watch(watcher: (picture: Picture) => void): () => void {
    this.#watchers.add(watcher);
    const last = this.#state.frames.at(-1);
    if (last) watcher(last.picture);
    return () => void this.#watchers.delete(watcher);
  }

  dismissNotices(): void {
    this.#change({ notices: [] });
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#reportTimer);
    clearTimeout(this.#effectTimer);
    this.#app?.close().catch(console.error);
  }

  async #start(): Promise<void> {
    const { options } = this.story;
    const live = this.#live;
    const app = await run(this.#element(), {
      ...options,
      device: this.recorder,
      clock: systemClock,
      display: { ...options.display, ...this.#screen, healthCheck: false },
      theme: live.theme ?? options.theme,
      exitScreen: undefined,
      onFrame: (frame) => {
        this.#record(frame);
        options.onFrame?.(frame);
      },
      onError: (error) => {
        if (this.#app?.healthy === false) this.#change({ fault: error.message });
        else this.#notice(error.message);
        options.onError?.(error);
      },
    });
    if (this.#closed) return app.close();
    this.#app = app;
    app.on('health', (healthy) => healthy && this.#change({ fault: undefined }));
    this.#apply(live);
  }

  #apply(before: LiveOptions): void {
    const { args, theme } = this.#live;
    if (this.#closed) return;
    if (theme !== before.theme) this.#app?.configure({ theme: theme ?? this.story.options.theme ?? 'dark' });
    if (args !== before.args) this.#app?.render(this.#element());
  }

  #element(): ReactNode {
    return (
      <>
        <OnOpen call={this.#opened} />
        {this.story.element(this.#live.args)}
      </>
    );
  }

  readonly #opened = (display: Display): void => {
    if (this.#state.display) return;
    this.recorder.markFrameAtNextTraffic();
    display.on('warning', (warning) => this.#notice(warning));
    this.#state = { ...this.#state, display };
  };

  #record(frame: CommittedFrame): void {
    const { frames, display } = this.#state;
    if (this.#closed || !display || frame.bytes === 0) return;
    this.recorder.markFrameAtNextTraffic();
    this.#change({ frames: withFrame(frames, frame, this.#emulator, display.planner) });
    this.#showPicture();
  }

  #showPicture(): void {
    const last = this.#state.frames[this.#state.frames.length - 1];
    for (const watcher of this.#watchers) watcher(last.picture);
    clearTimeout(this.#effectTimer);
    if (!this.#emulator.animating) return;
    // An animation frame does not come while the tab is hidden.
    this.#effectTimer = setTimeout(() => requestAnimationFrame(() => this.#followEffect(last)), EFFECT_PERIOD);
  }

  #followEffect(frame: FrameRecord): void {
    if (this.#closed || frame !== this.#state.frames.at(-1)) return;
    frame.picture = this.#emulator.picture();
    this.#showPicture();
  }

  #notice(notice: string): void {
    const others = this.#state.notices.filter((other) => other !== notice);
    this.#change({ notices: [...others, notice].slice(-MOST_NOTICES) });
  }

  #change(change: Partial<SessionState>): void {
    this.#state = { ...this.#state, ...change };
    if (this.#reportTimer === undefined) this.#report();
  }

  /** Reports at once, and then no sooner than a period later. */
  #report(): void {
    const state = this.#state;
    if (this.#closed) return;
    this.#onState(state);
    this.#reportTimer = setTimeout(() => {
      this.#reportTimer = undefined;
      if (state !== this.#state) this.#report();
    }, REPORT_PERIOD);
  }
}
