import { type ReactNode, useId } from 'react';
import { Icon } from '../ui/icon.tsx';
import { type ArgControl, editedArgs } from './arg-controls.ts';
import { Field } from './field.tsx';

interface ControlsProps {
  readonly controls: readonly ArgControl[];
  readonly edits: Readonly<Record<string, unknown>>;
  onChange(edits: Readonly<Record<string, unknown>>): void;
}

export function Controls({ controls, edits, onChange }: ControlsProps): ReactNode {
  const id = useId();
  const edited = editedArgs(controls, edits);
  return (
    <div className="controls">
      {controls.map((control, index) => {
        const { name, description, initial } = control;
        const { [name]: _edit, ...otherEdits } = edits;
        const isEdited = Object.hasOwn(edited, name);
        return (
          <div key={name} className="control">
            <label htmlFor={`${id}-${index}`}>{name}</label>
            <Field
              id={`${id}-${index}`}
              control={control}
              value={isEdited ? edited[name] : initial}
              onEdit={(edit) => onChange(edit === undefined ? otherEdits : { ...edits, [name]: edit })}
            />
            <button
              type="button"
              className="button quiet"
              aria-label={`Reset ${name}`}
              title="Back to the story's value"
              disabled={!isEdited}
              onClick={({ currentTarget }) => {
                // This button is about to go, and the focus would go with it.
                currentTarget.parentElement?.querySelector<HTMLElement>('input, select, textarea')?.focus();
                onChange(otherEdits);
              }}
            >
              <Icon name="restart" />
            </button>
            {description && <small className="description">{description}</small>}
          </div>
        );
      })}
    </div>
  );
}
