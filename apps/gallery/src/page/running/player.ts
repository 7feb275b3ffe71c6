import { messageOf } from '@blitkit/core';
import type { Story } from '@blitkit/widgets';
import {
  type AttributedFrame,
  automate,
  type PlayOptions,
  type PlayStep,
  playStory,
  type RunningApp,
  updateOf,
} from '@blitkit/widgets/automation';

export interface PlayedStep {
  readonly step: PlayStep;
  readonly isDone: boolean;
  /** What it sent. */
  readonly summary?: string;
}

export interface PlayState {
  readonly status: 'running' | 'paused' | 'passed' | 'failed' | 'stopped';
  readonly steps: readonly PlayedStep[];
  readonly error?: string;
}

/** Milliseconds before each action, so that it can be followed. */
const PACE = 500;
const MOST_STEPS = 500;

const sleep = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Runs a story's `play` function on a live app, at a pace or a step at a time. */
export class Player {
  readonly #onState: (state: PlayState) => void;
  #state: PlayState;
  /** What the action under way has sent. There is none between actions. */
  #frames: AttributedFrame[] | undefined;
  #error: Error | undefined;
  #goOn: (() => void) | undefined;

  constructor(paused: boolean, onState: (state: PlayState) => void) {
    this.#onState = onState;
    this.#state = { status: paused ? 'paused' : 'running', steps: [] };
  }

  get #isActive(): boolean {
    return this.#state.status === 'running' || this.#state.status === 'paused';
  }

  async play(app: RunningApp, story: Story, given: Pick<PlayOptions, 'args' | 'simulation'>): Promise<void> {
    const stopListening = app.on('error', (error) => {
      this.#error ??= error;
    });
    const screen = automate(app, {
      debounce: story.options.input?.debounce,
      wait: sleep,
      takeUpdate: () => {
        if (this.#error) throw this.#error;
        if (!this.#isActive) throw new Error('stopped');
        return updateOf(this.#frames?.splice(0) ?? []);
      },
    });
    try {
      await playStory(story, screen, {
        ...given,
        onStart: (step) => this.#start(step),
        onDone: (step, update) => this.#finish({ step, isDone: true, summary: update?.summary }),
      });
      this.#change({ status: 'passed' });
    } catch (error) {
      this.#change({ status: 'failed', error: messageOf(error) });
    } finally {
      this.#frames = undefined;
      stopListening();
    }
  }

  addFrame(frame: AttributedFrame): void {
    this.#frames?.push(frame);
  }

  pause(): void {
    this.#change({ status: 'paused' });
  }

  resume(): void {
    this.#change({ status: 'running' });
    this.#goOn?.();
  }

  /** Does the action that is waiting, and pauses. */
  step(): void {
    this.pause();
    this.#goOn?.();
  }

  stop(): void {
    this.#change({ status: 'stopped' });
    this.#goOn?.();
  }

  async #start(step: PlayStep): Promise<void> {
    this.#change({ steps: [...this.#state.steps, { step, isDone: false }].slice(-MOST_STEPS) });
    if (!step.isGroup && this.#isActive)
      await new Promise<void>((resolve) => {
        const timer = setTimeout(() => this.#state.status === 'running' && resolve(), PACE);
        this.#goOn = (): void => {
          clearTimeout(timer);
          resolve();
        };
      });
    if (!this.#isActive) throw new Error('stopped');
    if (!step.isGroup) this.#frames = [];
  }

  #finish(played: PlayedStep): void {
    this.#frames = undefined;
    this.#change({ steps: this.#state.steps.map((each) => (each.step === played.step ? played : each)) });
  }

  #change(change: Partial<PlayState>): void {
    if (!this.#isActive) return;
    this.#state = { ...this.#state, ...change };
    this.#onState(this.#state);
  }
}
