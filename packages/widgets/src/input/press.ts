import type { Point } from '@blitkit/core';
import { screenRect } from '../renderer/geometry.ts';
import type { ControlLink, ControlOptions, PressEvent } from '../renderer/links.ts';
import { type PressTarget, sameTarget } from './control-map.ts';
import { callControl } from './controls.ts';
import type { InputEnvironment } from './environment.ts';

/** One press of one control, from `onPressIn` to the `onPressOut` that always follows it. */
export class Press {
  readonly control: ControlLink;
  readonly #env: InputEnvironment;
  readonly #optionsAtStart: ControlOptions;
  #point: Point | undefined;
  #cancelTimer: (() => void) | undefined;
  /** A long press, a repeat or a drag has happened, so the release is no tap. */
  #spent = false;
  #over = false;
  #meansTheSame = (): boolean => true;

  /** `point` is on the upright screen, and absent for a key. */
  constructor(env: InputEnvironment, control: ControlLink, point?: Point) {
    this.#env = env;
    this.control = control;
    this.#optionsAtStart = control.options;
    this.#point = point;
  }

  get over(): boolean {
    return this.#over;
  }

  /** Whether it is for something else now than when the press began. */
  get subjectChanged(): boolean {
    const { subject, subjectAt } = this.control.options;
    return !subjectAt && subject !== this.#optionsAtStart.subject;
  }

  /** `target` gives what the control means at the time of the call. */
  begin(target: () => PressTarget, onHeld?: () => void): void {
    const { options } = this.control;
    const { longPress, repeatDelay } = this.#env.settings;
    if (options.onLongPress) this.#after(longPress, () => this.#fire('onLongPress'));
    else if (options.repeat) this.#after(repeatDelay, () => this.#repeat());
    else if (onHeld && !options.onPressOut && !options.editing) this.#after(longPress, onHeld);
    this.control.setPressed(true);
    this.#fire('onPressIn');
    // With `onPressIn`, the press itself may be what changes its words, at any time.
    if (options.onPressIn) return;
    this.#env.flush();
    const first = target();
    this.#meansTheSame = () => sameTarget(first, target());
  }

  drag(point: Point, start: Point): void {
    if (this.#over || (point.x === this.#point?.x && point.y === this.#point.y)) return;
    this.#cancelTimer?.();
    this.#spent = true;
    this.#point = point;
    const event = { dx: point.x - start.x, dy: point.y - start.y, ...this.#event() };
    callControl(this.#env, this.control, 'onDrag', () => this.control.options.onDrag?.(event));
  }

  release(): void {
    const isTap = !this.#over && !this.#spent && this.#meansTheSame();
    if (this.#end(false) && isTap) this.#fire('onPress');
  }

  cancel(): void {
    this.#end(true);
  }

  #end(cancelled: boolean): boolean {
    if (this.#over) return false;
    this.#over = true;
    this.#cancelTimer?.();
    this.control.setPressed(false);
    const onPressOut = this.control.options.onPressOut ?? this.#optionsAtStart.onPressOut;
    callControl(this.#env, this.control, 'onPressOut', () => onPressOut?.({ ...this.#event(), cancelled }));
    return true;
  }

  #repeat(): void {
    this.#after(this.#env.settings.repeatInterval, () => this.#repeat());
    this.#fire('onPress', { repeated: true });
  }

  #after(delay: number, action: () => void): void {
    this.#cancelTimer = this.#env.clock.after(delay, () => {
      // A waiting update may disable the control, which ends the press.
      this.#env.flush();
      if (this.#over) return;
      this.#spent = true;
      action();
    });
  }

  #fire(name: 'onPress' | 'onPressIn' | 'onLongPress', extra?: Partial<PressEvent>): void {
    callControl(this.#env, this.control, name, () => this.control.options[name]?.({ ...this.#event(), ...extra }));
  }

  #event(): PressEvent {
    const { node } = this.control;
    const { x, y, width, height } = node ? screenRect(node) : { x: 0, y: 0, width: 0, height: 0 };
    return this.#point
      ? { source: 'pointer', x: this.#point.x - x, y: this.#point.y - y, width, height }
      : { source: 'key', x: width >> 1, y: height >> 1, width, height };
  }
}
