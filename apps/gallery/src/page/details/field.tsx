import { messageOf } from '@blitkit/core';
import { type ChangeEvent, type ReactNode, useState } from 'react';
import { type ArgControl, describeArg, HEX_COLOR, isPlainData } from './arg-controls.ts';

interface FieldProps {
  readonly id: string;
  readonly control: ArgControl;
  readonly value: unknown;
  /** `undefined` takes the edit back. */
  onEdit(edit: unknown): void;
}

interface TypedText {
  readonly error: string | undefined;
  readonly input: {
    readonly value: string;
    readonly 'aria-invalid': boolean;
    onChange(event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>): void;
    onBlur(): void;
  };
}

/** Keeps half-typed text in the field, and out of the story. `parse` throws to refuse it. */
function useTypedText(shown: string, parse: (text: string) => unknown, onEdit: FieldProps['onEdit']): TypedText {
  const [typed, setTyped] = useState<{ text: string; error?: string }>();
  return {
    error: typed?.error,
    input: {
      value: typed?.text ?? shown,
      'aria-invalid': typed?.error !== undefined,
      onChange({ target: { value: text } }): void {
        try {
          onEdit(parse(text));
          setTyped({ text });
        } catch (error) {
          setTyped({ text, error: messageOf(error) });
        }
      },
      onBlur: () => setTyped(undefined),
    },
  };
}

function parseNumber(text: string): number {
  if (text === '' || !Number.isFinite(Number(text))) throw new Error('not a number');
  return Number(text);
}

function parseColor(text: string): string {
  if (text === '' || (text.startsWith('#') && !HEX_COLOR.test(text))) throw new Error('not a colour');
  return text;
}

function NumberField({ id, control: { name, type, limits }, value, onEdit }: FieldProps): ReactNode {
  const shown = Number.isFinite(value) ? String(value) : '';
  const { input } = useTypedText(shown, parseNumber, onEdit);
  const { min, max, step } = limits;
  return (
    <div className="field">
      <input id={id} type="number" min={min} max={max} step={step ?? 'any'} {...input} />
      {type === 'range' && (
        <input
          type="range"
          aria-label={`${name} slider`}
          {...{ min, max, step }}
          value={shown || 0}
          onChange={({ target }) => onEdit(target.valueAsNumber)}
        />
      )}
    </div>
  );
}

function ColorField({ id, control, value = '', onEdit }: FieldProps): ReactNode {
  const text = describeArg(value);
  const { input } = useTypedText(text, parseColor, onEdit);
  return (
    <div className="field">
      <input
        type="color"
        aria-label={`${control.name} picker`}
        value={HEX_COLOR.test(text) ? text : '#000000'}
        onChange={({ target }) => onEdit(target.value)}
      />
      <input id={id} type="text" className="short" spellCheck={false} {...input} />
    </div>
  );
}

function JsonField({ id, value, onEdit }: FieldProps): ReactNode {
  const shown = isPlainData(value) ? JSON.stringify(value, null, 1).replace(/\n */g, ' ') : '';
  const { input, error } = useTypedText(shown, (text): unknown => (text.trim() ? JSON.parse(text) : undefined), onEdit);
  return (
    <div className="field stacked">
      <textarea id={id} rows={1} className="json" placeholder="JSON" spellCheck={false} {...input} />
      {error && <small className="invalid">{error}</small>}
    </div>
  );
}

function ChoiceField({ id, control: { name, type, choices }, value, onEdit }: FieldProps): ReactNode {
  const chosen = choices.findIndex((choice) => choice.value === value);
  if (type === 'radio')
    return (
      <div className="field" role="radiogroup" aria-label={name}>
        {choices.map(({ key, label }, index) => (
          <label key={index} className="radio">
            <input type="radio" name={id} checked={index === chosen} onChange={() => onEdit(key)} />
            {label}
          </label>
        ))}
      </div>
    );
  return (
    <div className="field">
      <select id={id} value={chosen} onChange={({ target }) => onEdit(choices[Number(target.value)]?.key)}>
        {chosen < 0 && <option value={-1}>{value === undefined ? 'default' : describeArg(value)}</option>}
        {choices.map(({ label }, index) => (
          <option key={index} value={index}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}

/** The input for one arg. */
export function Field(props: FieldProps): ReactNode {
  const { id, control, value, onEdit } = props;
  if (control.choices.length > 0) return <ChoiceField {...props} />;
  switch (control.type) {
    case 'boolean':
      return (
        <input id={id} type="checkbox" checked={Boolean(value)} onChange={({ target }) => onEdit(target.checked)} />
      );
    case 'number':
    case 'range':
      return <NumberField {...props} />;
    case 'color':
      return <ColorField {...props} />;
    case 'text':
      return (
        <textarea id={id} rows={1} value={describeArg(value ?? '')} onChange={({ target }) => onEdit(target.value)} />
      );
    case 'fixed':
      return <output id={id}>{describeArg(value)}, set in the source</output>;
    default:
      return <JsonField {...props} />;
  }
}
