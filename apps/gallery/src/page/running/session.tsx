import { messageOf, panelToUpright, systemClock } from '@blitkit/core';
import { type DeviceInput, Emulator, TraceRecorder } from '@blitkit/driver';
import type { SimulationRun } from '@blitkit/plant';
import type { CommittedFrame, Display, ScreenOptions } from '@blitkit/scene';
import { type BuiltInThemeName, type Story, useDisplay } from '@blitkit/widgets';
import { attribute, describeTargetAt, type RunningApp, start } from '@blitkit/widgets/automation';
import { type ReactNode, useLayoutEffect } from 'react';
import { ActionRecorder } from './action-recorder.ts';
import { type FrameRecord, recordFrame, withFrame } from './history.ts';
import { LivePicture } from './live-picture.ts';
import { Player, type PlayState } from './player.ts';

export interface SessionState {
  readonly frames: readonly FrameRecord[];
  /** Known once the chip has started. */
  readonly display?: Display;
  /** Why the story has stopped. */
  readonly fault?: string;
  /** Warnings, and errors that the story survived. */
  readonly notices: readonly string[];
  readonly simulation?: SimulationRun;
  readonly play?: PlayState;
  readonly recording?: { readonly code: string; readonly isOn: boolean };
}

/** What can change while a story keeps its state. */
export interface LiveOptions {
  readonly args: Readonly<Record<string, unknown>>;
  readonly theme: BuiltInThemeName | undefined;
}

/** Whether the story's `play` function runs, waits at its first step, or gives way to a recording. */
export type SessionMode = 'play' | 'step' | 'record';

const MOST_NOTICES = 3;
const MOST_TRACE_CHARACTERS = 16_000_000;
/** Milliseconds between updates of the inspector. */
const REPORT_PERIOD = 120;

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
  readonly picture: LivePicture;
  readonly player: Player | undefined;
  readonly #emulator: Emulator;
  readonly #onState: (state: SessionState) => void;
  #state: SessionState = { frames: [], notices: [] };
  #live: LiveOptions;
  #app: RunningApp | undefined;
  #actions: ActionRecorder | undefined;
  #closed = false;
  #reportTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    story: Story,
    screen: ScreenOptions,
    live: LiveOptions,
    mode: SessionMode,
    onState: (state: SessionState) => void,
  ) {
    this.story = story;
    this.#live = live;
    this.#onState = onState;
    this.#emulator = new Emulator({ clock: systemClock, onWarning: (warning) => this.#notice(warning) });
    this.recorder = new TraceRecorder(this.#emulator, { maxCharacters: MOST_TRACE_CHARACTERS });
    this.picture = new LivePicture(this.#emulator);
    if (story.play && mode !== 'record') this.player = new Player(mode === 'step', (play) => this.#change({ play }));
    this.#start(screen, mode).catch((error: unknown) => this.#change({ fault: messageOf(error) }));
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
    const app = this.#app;
    if (!app) return;
    if (event.type !== 'lost') {
      this.player?.stop();
      const { panel, rotation } = app.display.screen;
      const input = event.type === 'pointer' ? { ...event, point: panelToUpright(event, panel, rotation) } : event;
      this.#actions?.add(input, systemClock.now());
      this.#showRecording();
    }
    app.input(event);
  }

  /** The trace that replays to a frame's picture, or to the live one. */
  traceUntil(frame: FrameRecord | undefined): string {
    const isLatest = !frame || frame === this.#state.frames.at(-1);
    return isLatest ? this.recorder.text : this.recorder.textUntil(frame.number);
  }

  stopRecording(): void {
    this.#showRecording(false);
    this.#actions = undefined;
  }

  dismissNotices(): void {
    this.#change({ notices: [] });
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#reportTimer);
    this.picture.stop();
    this.player?.stop();
    this.#app?.close().catch(console.error);
  }

  async #start(screen: ScreenOptions, mode: SessionMode): Promise<void> {
    const { options } = this.story;
    const live = this.#live;
    const app = await start(this.#element(), {
      ...options,
      device: this.recorder,
      clock: systemClock,
      display: { ...options.display, ...screen, healthCheck: false },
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
    for (const frame of this.#state.frames) frame.causes = attribute(app.view.tree, frame).causes;
    this.#change({});
    app.on('health', (healthy) => healthy && this.#change({ fault: undefined }));
    this.#apply(live);
    if (mode === 'record')
      this.#actions = new ActionRecorder((point) => describeTargetAt(app.view, point), systemClock.now());
    this.#showRecording();
    await this.player?.play(app, this.story, {
      args: { ...this.story.args, ...this.#live.args },
      simulation: () => this.#state.simulation,
    });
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
        {this.story.element(this.#live.args, this.#simulated)}
      </>
    );
  }

  readonly #opened = (display: Display): void => {
    if (this.#state.display) return;
    this.recorder.markFrameAtNextTraffic();
    display.on('warning', (warning) => this.#notice(warning));
    this.#state = { ...this.#state, display };
  };

  readonly #simulated = (simulation: SimulationRun | undefined): void => this.#change({ simulation });

  #record(frame: CommittedFrame): void {
    const { frames, display } = this.#state;
    if (this.#closed || !display || frame.bytes === 0) return;
    this.recorder.markFrameAtNextTraffic();
    const record = this.picture.follow((picture) =>
      recordFrame(frame, frames.at(-1), picture, this.#emulator, display.planner),
    );
    if (this.#app) {
      const attributed = attribute(this.#app.view.tree, frame);
      record.causes = attributed.causes;
      this.player?.addFrame(attributed);
    }
    this.#actions?.noteFrame(systemClock.now());
    this.#change({ frames: withFrame(frames, record) });
  }

  #showRecording(isOn = true): void {
    if (this.#actions) this.#change({ recording: { code: this.#actions.code, isOn } });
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
