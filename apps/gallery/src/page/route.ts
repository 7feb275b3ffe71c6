import { useEffect, useState } from 'react';
import { SETTING_CHOICES, type Settings } from './running/settings.ts';

/** All that a link holds: `#/input-button--primary?theme=light&args={"disabled":true}`. */
export interface Route {
  readonly id: string;
  readonly settings: Settings;
  /** Edited args, as JSON values. */
  readonly edits: Readonly<Record<string, unknown>>;
}

// Browsers limit how often the address may be replaced, and a slider edits many times a second.
const ADDRESS_DELAY = 200;

function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Whatever is not understood is left out. */
function parseRoute(hash: string): Route {
  const [, path = '', queryText] = /^#\/?([^?]*)\??(.*)$/.exec(hash) ?? [];
  const query = new URLSearchParams(queryText);
  const settings = Object.entries<readonly string[]>(SETTING_CHOICES)
    .filter(([name, choices]) => choices.includes(query.get(name) ?? ''))
    .map(([name]) => [name, query.get(name)]);
  const edits = attempt((): unknown => JSON.parse(query.get('args') ?? ''));
  return {
    id: attempt(() => decodeURIComponent(path)) ?? path,
    settings: Object.fromEntries(settings),
    edits: typeof edits === 'object' ? { ...edits } : {},
  };
}

export function formatRoute({ id, settings, edits }: Route): string {
  const query = new URLSearchParams(Object.entries(settings).filter(([, value]) => value));
  if (Object.keys(edits).length > 0) query.set('args', JSON.stringify(edits));
  return `#/${encodeURIComponent(id)}${query.size > 0 ? `?${query}` : ''}`;
}

/** The route, kept in step with the address. Following a link makes a history entry; a change does not. */
export function useRoute(): [Route, (change: Partial<Route>) => void] {
  const [{ route, hash }, setState] = useState(() => ({ route: parseRoute(location.hash), hash: location.hash }));
  useEffect(() => {
    const follow = (): void => setState({ route: parseRoute(location.hash), hash: location.hash });
    window.addEventListener('hashchange', follow);
    return () => window.removeEventListener('hashchange', follow);
  }, []);
  useEffect(() => {
    const before = location.hash;
    if (hash === before) return undefined;
    const timer = setTimeout(() => location.hash === before && history.replaceState(null, '', hash), ADDRESS_DELAY);
    return () => clearTimeout(timer);
  }, [hash]);
  const change = (changes: Partial<Route>): void =>
    setState((state) => {
      const next = { ...state.route, ...changes };
      return { route: next, hash: formatRoute(next) };
    });
  return [route, change];
}
