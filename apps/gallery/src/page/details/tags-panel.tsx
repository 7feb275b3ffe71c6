import type { Observable, SimulationRun, Tag, TagValue } from '@blitkit/plant';
import { type ReactNode, useId, useRef, useState, useSyncExternalStore } from 'react';
import { Icon } from '../ui/icon.tsx';
import type { ArgControl } from './arg-controls.ts';
import { Field } from './field.tsx';

interface TagsPanelProps {
  readonly run: SimulationRun;
  onEdit(): void;
}

/** A plant can have thousands. The filter finds the rest. */
const MOST_ROWS = 100;
const CONTROL_TYPES = { number: 'number', boolean: 'boolean', string: 'text' } as const;

function useChanges(source: Observable): void {
  useSyncExternalStore(source.subscribe, () => source.version);
}

function controlFor({ label, type, min, max, step, states = [] }: Tag): ArgControl {
  return {
    name: label,
    type: type === 'number' && min !== undefined && max !== undefined ? 'range' : CONTROL_TYPES[type],
    initial: undefined,
    choices: states.map((state) => ({ ...state, key: state.value })),
    limits: { min, max, step },
    description: undefined,
  };
}

function TagRow({ run, tag, onEdit }: TagsPanelProps & { readonly tag: Tag }): ReactNode {
  useChanges(tag);
  const id = useId();
  const { label, value, unit, quality, decimals } = tag;
  const lastValue = useRef(value);
  lastValue.current = value ?? lastValue.current;
  const shown = typeof value === 'number' ? Number(value.toFixed(decimals ?? 3)) : value;
  const force = (next: unknown): void => {
    onEdit();
    run.force(tag, next as TagValue | undefined);
  };
  const setBad = (isBad: boolean): void => {
    force(isBad ? undefined : lastValue.current);
    if (!isBad) run.release(tag);
  };
  const isForced = run.isForced(tag);
  return (
    <div className="control tag" data-quality={quality}>
      <label htmlFor={id} title={tag.name}>
        {label}
      </label>
      {run.canSet(tag) ? (
        <Field id={id} control={controlFor(tag)} value={shown} onEdit={force} />
      ) : (
        <output id={id}>{String(shown ?? '–')}</output>
      )}
      <small>{unit}</small>
      <span className="quality" title={tag.reason}>
        {run.canSet(tag) && (
          <input
            type="checkbox"
            aria-label={`${label} is bad`}
            checked={isForced && quality === 'bad'}
            onChange={({ target }) => setBad(target.checked)}
          />
        )}
        {quality === 'stale' || !run.canSet(tag) ? quality : 'bad'}
      </span>
      <button
        type="button"
        className="button quiet"
        aria-label={`Release ${label}`}
        title="Let the simulation change it again"
        disabled={!isForced}
        onClick={() => {
          document.getElementById(id)?.focus();
          run.release(tag);
        }}
      >
        <Icon name="restart" />
      </button>
    </div>
  );
}

/** A story's simulated tags, in their stored units. An edit holds until it is released. */
export function TagsPanel({ run, onEdit }: TagsPanelProps): ReactNode {
  useChanges(run);
  const [filter, setFilter] = useState('');
  const tags = run.tags.filter(({ name, label }) => `${name} ${label}`.toLowerCase().includes(filter.toLowerCase()));
  return (
    <>
      <div className="tag-bar">
        <label>
          <input
            type="checkbox"
            checked={run.connected}
            onChange={({ target }) => {
              onEdit();
              run.setConnected(target.checked);
            }}
          />
          Link connected
        </label>
        <small>{tags.length > MOST_ROWS && `The first ${MOST_ROWS} of ${tags.length}`}</small>
        <input
          type="text"
          aria-label="Filter the tags"
          placeholder="Filter"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
      </div>
      <div className="controls tags">
        {tags.slice(0, MOST_ROWS).map((tag) => (
          <TagRow key={run.tags.indexOf(tag)} run={run} tag={tag} onEdit={onEdit} />
        ))}
      </div>
    </>
  );
}
