import type { Point } from '@blitkit/core';
import type { TargetDescription } from '@blitkit/widgets/automation';

/** Input as the recorder needs it: points are on the upright screen. */
export type RecordedInput =
  | { readonly type: 'pointer'; readonly phase: string; readonly point: Point }
  | { readonly type: 'turn'; readonly steps: number }
  | { readonly type: 'key'; readonly phase: string; readonly key: string };

type Action =
  | { readonly name: 'turn'; readonly steps: number }
  | { readonly name: 'type'; readonly text: string }
  | { readonly name: 'other'; readonly code: string };

/** Pixels that a touch may move and still be a tap. */
const SLOP = 6;
/** Milliseconds. A touch this long is a hold, and a frame this long after any input came from a timer. */
const HOLD_TIME = 400;
const ANSWER_TIME = 150;
const MOST_ACTIONS = 500;

/** A string literal in single quotes. */
function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

const pointCode = ({ x, y }: Point): string => `{ x: ${x}, y: ${y} }`;
const rounded = (milliseconds: number): number => Math.round(milliseconds / 50) * 50;

function targetCode(target: TargetDescription): string {
  if (target.by === 'text') return quote(target.text);
  if (target.by === 'testId') return `screen.getByTestId(${quote(target.testId)})`;
  if (target.by === 'point') return pointCode(target.point);
  const query = `${quote(target.role)}, { name: ${quote(target.name)} }`;
  return target.index === undefined ? `screen.getByRole(${query})` : `screen.getAllByRole(${query})[${target.index}]`;
}

function actionCode(action: Action): string {
  if (action.name === 'turn') return `turn(${action.steps})`;
  return action.name === 'type' ? `type(${quote(action.text)})` : action.code;
}

/** Writes what is done on the panel as a `play` function. */
export class ActionRecorder {
  readonly #describe: (point: Point) => TargetDescription;
  readonly #actions: Action[] = [];
  readonly #keysDown = new Set<string>();
  #touch: { readonly target: TargetDescription; readonly from: Point; readonly time: number } | undefined;
  #lastInput: number;
  #timerHasFired = false;

  constructor(describe: (point: Point) => TargetDescription, now: number) {
    this.#describe = describe;
    this.#lastInput = now;
  }

  get code(): string {
    const lines = this.#actions.map((action) => `  await screen.${actionCode(action)};`);
    if (lines.length >= MOST_ACTIONS) lines.push('  // The recording is full.');
    return ['play: async ({ screen }) => {', ...lines, '},'].join('\n');
  }

  /** A pause is written down only if the screen changed by itself during it. */
  noteFrame(now: number): void {
    if (!this.#touch && now - this.#lastInput > ANSWER_TIME) this.#timerHasFired = true;
  }

  /** Call it before the app has the event, while the touched control is still there. */
  add(input: RecordedInput, now: number): void {
    if (this.#timerHasFired) this.#push({ name: 'other', code: `advance(${rounded(now - this.#lastInput)})` });
    this.#timerHasFired = false;
    this.#lastInput = now;
    if (input.type === 'pointer') this.#addPointer(input.phase, input.point, now);
    else if (input.type === 'turn') this.#push({ name: 'turn', steps: input.steps });
    else if (input.phase !== 'down') this.#keysDown.delete(input.key);
    else this.#addKey(input.key);
  }

  #addKey(key: string): void {
    // A held Enter repeats in a browser, and is still one push.
    if (key === 'Enter' && this.#keysDown.has(key)) return;
    this.#keysDown.add(key);
    if ([...key].length === 1) this.#push({ name: 'type', text: key });
    else this.#push({ name: 'other', code: `press(${key === 'Enter' ? '' : quote(key)})` });
  }

  #addPointer(phase: string, point: Point, now: number): void {
    if (phase === 'down') this.#touch = { target: this.#describe(point), from: point, time: now };
    if (!this.#touch || phase === 'down' || phase === 'move') return;
    const { target, from, time } = this.#touch;
    this.#touch = undefined;
    if (phase !== 'up') return;
    const [dx, dy] = [point.x - from.x, point.y - from.y];
    let code = `tap(${targetCode(target)})`;
    if (Math.hypot(dx, dy) > SLOP) code = `drag(${pointCode(from)}, { dx: ${dx}, dy: ${dy}, steps: 4 })`;
    else if (now - time >= HOLD_TIME) code = `hold(${targetCode(target)}, ${rounded(now - time)})`;
    this.#push({ name: 'other', code });
  }

  #push(action: Action): void {
    if (this.#actions.length >= MOST_ACTIONS) return;
    const last = this.#actions.at(-1);
    if (action.name === 'type' && last?.name === 'type')
      this.#actions.splice(-1, 1, { ...last, text: last.text + action.text });
    else if (action.name === 'turn' && last?.name === 'turn' && action.steps * last.steps > 0)
      this.#actions.splice(-1, 1, { ...last, steps: last.steps + action.steps });
    else this.#actions.push(action);
  }
}
