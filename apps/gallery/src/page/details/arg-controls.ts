import type { ArgControlType, ArgType, Story } from '@blitkit/widgets';
import { isValidElement } from 'react';

/** One choice of a select or radio control. */
export interface Choice {
  /** What a link stores for it. */
  readonly key: unknown;
  readonly label: string;
  readonly value: unknown;
}

/** How one arg is edited. */
export interface ArgControl {
  readonly name: string;
  /** `fixed` for what only code can give, such as a function. */
  readonly type: ArgControlType | 'fixed';
  readonly initial: unknown;
  readonly choices: readonly Choice[];
  readonly limits: { readonly min?: number; readonly max?: number; readonly step?: number };
  readonly description: string | undefined;
}

export const HEX_COLOR = /^#[\da-f]{6}$/i;
const DEEPEST = 8;

const isPrimitive = (value: unknown): boolean =>
  value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

/** Whether JSON would give it back. */
export function isPlainData(value: unknown, depth = 0): boolean {
  if (isPrimitive(value)) return true;
  if (typeof value !== 'object' || value === null || depth > DEEPEST || isValidElement(value)) return false;
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return false;
  return Object.values(value).every((part) => isPlainData(part, depth + 1));
}

/** A few words for a value that no control shows. */
export function describeArg(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (isValidElement(value)) return 'an element';
  if (typeof value !== 'object' || value === null) return String(value);
  return isPlainData(value) ? JSON.stringify(value) : Array.isArray(value) ? 'a list' : 'an object';
}

function typeFor(value: unknown, { options }: ArgType): ArgControl['type'] {
  if (options) return 'select';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'number') return 'number';
  if (typeof value === 'string') return HEX_COLOR.test(value) ? 'color' : 'text';
  return value === undefined || isPlainData(value) ? 'object' : 'fixed';
}

/** A control for each of a story's args, but for those with `control: false`. */
export function argControls({ args, argTypes }: Story): ArgControl[] {
  return Object.keys({ ...args, ...argTypes }).flatMap((name) => {
    const argType = argTypes[name] ?? {};
    const { control, options = [], description } = argType;
    if (control === false) return [];
    const { type = typeFor(args[name], argType), ...limits } =
      typeof control === 'object' ? control : { type: control };
    const choices = Array.from(options, (value, index) => ({
      key: isPrimitive(value) ? value : `#${index}`,
      label: value === undefined ? 'none' : describeArg(value),
      value,
    }));
    return [{ name, type, initial: args[name], choices, limits, description }];
  });
}

/** An arg's value after an edit, or nothing if its control could not have made that edit. */
function applyEdit({ type, choices }: ArgControl, edit: unknown): { value: unknown } | undefined {
  if (choices.length > 0) return choices.find(({ key }) => key === edit);
  if (type === 'fixed' || edit === undefined) return undefined;
  const wanted = { boolean: 'boolean', number: 'number', range: 'number', text: 'string', color: 'string' }[
    type as string
  ];
  return !wanted || typeof edit === wanted ? { value: edit } : undefined;
}

/** The args that edits change. Edits come from links too, so only those that a control could make count. */
export function editedArgs(
  controls: readonly ArgControl[],
  edits: Readonly<Record<string, unknown>>,
): Record<string, unknown> {
  return Object.fromEntries(
    controls.flatMap((control) => {
      const edited = Object.hasOwn(edits, control.name) && applyEdit(control, edits[control.name]);
      return edited ? [[control.name, edited.value]] : [];
    }),
  );
}
