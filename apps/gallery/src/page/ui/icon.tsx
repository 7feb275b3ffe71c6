import type { ReactNode } from 'react';

/** Strokes on a 16 by 16 grid. */
const PATHS = {
  left: 'M10 3.5 5.5 8l4.5 4.5',
  right: 'M6 3.5 10.5 8 6 12.5',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.5 10.5 14 14',
  restart: 'M2.8 9a5.3 5.3 0 1 0 .9-4.1M3 2v3.3h3.3',
  link: 'M6.5 9.5l3-3M7.5 4.2l1-1a3 3 0 0 1 4.3 4.3l-1 1M8.5 11.8l-1 1a3 3 0 0 1-4.3-4.3l1-1',
  tick: 'M3 8.5 6.5 12 13 4.5',
  save: 'M8 2.5v8M4.7 7.4 8 10.7l3.3-3.3M3 13.5h10',
  warning: 'M8 2.2 14.3 13.3H1.7ZM8 6.5v3M8 11.4v.1',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  copy: 'M5.5 5.5h8v8h-8ZM10.5 3.5v-1h-8v8h1',
  record: 'M8 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8M8 7.2v1.6',
  waiting: 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11M8 5v3l2 1.5',
  play: 'M5 3.2v9.6L12.5 8Z',
} as const;

export function Icon({ name }: { readonly name: keyof typeof PATHS }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
