// React's Fast Refresh keeps the state of components. This adds the state that a module holds, such as a store.
import Refresh from 'react-refresh/runtime';
import { transformWithOxc } from 'vite';
import { isSameValue } from './same-value.ts';

type Maker = (...values: unknown[]) => unknown;

const RUNTIME = 'blitkit.refresh';
/** In compiled code, only a statement at the top of a module starts its line. */
const STATEFUL =
  /^((?:export )?(?:const|let|var) ([\w$]+) = (?:\/\* @__PURE__ \*\/ )?)((?:[\w$]+\.)?(?:create(?:Store|Context|History|Log)|define(?:Tags|Store|Plant)))\(/gm;

const kept = new Map<string, { readonly values: unknown[]; readonly made: unknown }>();

/** Makes a maker give its last result again, for as long as it is given the same. */
function keep(id: string, make: Maker): Maker {
  return (...values) => {
    const earlier = kept.get(id);
    if (earlier && isSameValue(earlier.values, values)) return earlier.made;
    const made = make(...values);
    kept.set(id, { values, made });
    return made;
  };
}

/** Call this before the renderer is loaded, which looks for it once. */
export function installRefresh(): void {
  Refresh.injectIntoGlobalHook(globalThis as unknown as Window);
  const runtime = { keep, register: Refresh.register, sign: Refresh.createSignatureFunctionForTransform };
  Object.assign(globalThis, { [Symbol.for(RUNTIME)]: runtime });
}

/** Makes a module's compiled code keep its state when a later version of it is loaded. */
export async function makeRefreshable(code: string, map: string, path: string): Promise<{ code: string; map: string }> {
  const options = { lang: 'jsx', jsx: { refresh: true }, sourcemap: true, tsconfig: false } as const;
  const refreshed = await transformWithOxc(code, path, options, JSON.parse(map));
  const [runtime, prefix] = [`globalThis[Symbol.for('${RUNTIME}')]`, JSON.stringify(`${path} `)];
  // These come last, so that every line keeps its number.
  const helpers = `
    function $RefreshReg$(type, name) { ${runtime}.register(type, ${prefix} + name); }
    function $RefreshSig$() { return ${runtime}.sign(); }
    function $keep$(name, make) { return ${runtime}.keep(${prefix} + name, make); }`;
  const keeping = refreshed.code.replace(STATEFUL, (_, start, name, maker) => `${start}$keep$("${name}", ${maker})(`);
  return { code: keeping + helpers, map: JSON.stringify(refreshed.map) };
}

/** Gives the mounted components their new code. `root` is named here, since it may have no name of its own. */
export function refreshComponents(root: unknown): void {
  Refresh.register(root, 'the default export');
  Refresh.performReactRefresh();
}
