import {
  BlitkitError,
  describeValue,
  EventEmitter,
  FINITE,
  oneOf,
  type Point,
  panelToUpright,
  requireProp,
  TEXT,
} from '@blitkit/core';
import type { DeviceInput } from '@blitkit/driver';
import type { Display, Scene } from '@blitkit/scene';
import { Debounce } from './debounce.ts';
import type { InputEnvironment } from './environment.ts';
import { Focus } from './focus.ts';
import { Keys } from './keys.ts';
import { Notices } from './notices.ts';
import { Pointer } from './pointer.ts';
import { PressFilter } from './press-filter.ts';
import { Presses } from './presses.ts';

type Event<Type> = Extract<DeviceInput, { type: Type }>;

// A contact that closes further than this from where it opened is another touch, however soon it comes.
const BOUNCE_REACH = 24;
const TOUCH = 'touch';
const POINTER_PHASE = oneOf(['down', 'move', 'up', 'cancel']);
const KEY_PHASE = oneOf(['down', 'up']);

/** Throws unless an event is well formed. */
export function checkInput(event: DeviceInput): void {
  if (event?.type === 'pointer') {
    requireProp("a pointer event's phase", event.phase, POINTER_PHASE);
    if (event.phase === 'cancel') return;
    requireProp("a pointer event's x", event.x, FINITE);
    requireProp("a pointer event's y", event.y, FINITE);
  } else if (event?.type === 'key') {
    requireProp("a key event's phase", event.phase, KEY_PHASE);
    requireProp("a key event's key", event.key, TEXT);
  } else if (event?.type === 'turn') requireProp("a turn's steps", event.steps, FINITE);
  else if (event?.type !== 'lost') {
    const type = describeValue((event as { type?: unknown } | undefined)?.type);
    throw new BlitkitError(`unknown input event type ${type}; use "pointer", "key", "turn" or "lost"`);
  }
}

/** The one way in for pointer, keys and encoder. */
export class InputRouter {
  readonly focus: Focus;
  readonly presses: Presses;
  readonly keys: Keys;
  readonly filter: PressFilter;
  readonly notices: Notices = new Notices();
  /** `input` follows each touch, key and turn, whether or not it did anything. */
  readonly events: EventEmitter<{ input: undefined }> = new EventEmitter();
  readonly env: InputEnvironment;
  readonly #display: Display;
  readonly #pointer: Pointer;
  readonly #debounce: Debounce;
  readonly #stopListening: () => void;
  #liftedAt: Point = { x: 0, y: 0 };
  #handling = false;
  #pauses = 0;

  constructor(env: InputEnvironment, display: Display) {
    this.env = env;
    this.#display = display;
    this.focus = new Focus(env);
    this.presses = new Presses(env);
    this.filter = new PressFilter(env, this.focus);
    this.keys = new Keys(env, this.presses, this.focus, this.filter);
    this.#pointer = new Pointer(env, this.presses, this.focus, this.filter);
    this.#debounce = new Debounce(env.clock, env.settings.debounce);
    this.#stopListening = display.on('frame', ({ scene }) => this.filter.delivered(scene));
  }

  /** Unless `trusted`, nothing new begins: the operator may not be seeing what the event would act on. */
  handle(event: DeviceInput, trusted: boolean): void {
    if (event.type === 'lost') {
      this.releaseAll();
      this.keys.reset();
      return;
    }
    if (event.type !== 'pointer') this.#pointer.stopCoasting();
    if (!this.#display.lit && event.type !== 'turn' && event.phase === 'down') this.filter.spend();
    const mayBegin = trusted && !this.paused;
    this.#answer(() => {
      if (event.type === 'pointer') this.#point(event, mayBegin);
      else if (event.type === 'key') this.#key(event, mayBegin);
      else if (mayBegin) this.keys.turn(event.steps);
    });
    // Last, so that the touch which ends a screen saver meets the screen saver.
    this.events.notify('input', undefined);
  }

  /** Called with each scene that is composed, and with the same one again if only controls have changed. */
  composed(scene: Scene): void {
    this.filter.composed(scene);
  }

  /** Lets nothing new begin, and the focus stay where it is, until the function that it returns is called. */
  pause(): () => void {
    this.#pauses++;
    return () => void this.#pauses--;
  }

  get paused(): boolean {
    return this.#pauses > 0;
  }

  /** Cancels every press and drag. */
  releaseAll(): void {
    this.#pointer.cancel();
    this.presses.cancel();
  }

  /** Called after each layout. */
  review(): void {
    this.presses.review();
    if (!this.paused) this.focus.review(this.#handling);
  }

  stop(): void {
    this.releaseAll();
    this.#debounce.clear();
    this.#stopListening();
  }

  #point({ phase, x, y }: Event<'pointer'>, trusted: boolean): void {
    const { panel, rotation } = this.#display.screen;
    const point = panelToUpright({ x: Math.floor(x), y: Math.floor(y) }, panel, rotation);
    if (phase === 'cancel') this.#pointer.cancel();
    else if (phase === 'move') this.#pointer.move(point);
    else if (phase === 'up') {
      this.#liftedAt = point;
      this.#debounce.opened(TOUCH, () => this.#onSettledScreen(() => this.#pointer.up(point)));
    } else {
      if (Math.hypot(point.x - this.#liftedAt.x, point.y - this.#liftedAt.y) > BOUNCE_REACH)
        this.#debounce.finish(TOUCH);
      if (!this.#debounce.closed(TOUCH) && trusted) this.#pointer.down(point);
    }
  }

  #key({ key, phase, shift }: Event<'key'>, trusted: boolean): void {
    if (phase === 'up') this.#debounce.opened(`key ${key}`, () => this.#onSettledScreen(() => this.keys.up(key)));
    else if (this.#debounce.closed(`key ${key}`)) return;
    else if (trusted) this.keys.down(key, Boolean(shift));
    else this.keys.ignore(key);
  }

  #onSettledScreen(action: () => void): void {
    this.env.flush();
    this.#answer(action);
  }

  /** Acts on an event, and renders what comes of it. */
  #answer(action: () => void): void {
    const outer = this.#handling;
    this.#handling = true;
    try {
      action();
      this.env.flush();
    } finally {
      this.#handling = outer;
    }
  }
}
