import { BlitkitError } from '@blitkit/core';
import { compile, type Options } from 'css-select';
import { parse, type Selector } from 'css-what';
import { SVG_LIMITS } from '../limits.ts';
import { textIn, type XmlElement } from './xml.ts';

interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly important: boolean;
}

interface Rule {
  readonly matches: (element: XmlElement) => boolean;
  readonly specificity: number;
  readonly declarations: readonly Declaration[];
}

const ADAPTER: Options<XmlElement, XmlElement>['adapter'] = {
  isTag: (_node): _node is XmlElement => true,
  getAttributeValue: ({ attributes }, name) => attributes.get(name),
  hasAttrib: ({ attributes }, name) => attributes.has(name),
  getChildren: ({ children }) => children,
  getName: ({ name }) => name,
  getParent: ({ parent }) => parent ?? null,
  getSiblings: (element) => element.parent?.children ?? [element],
  getText: textIn,
  removeSubsets: (elements) => elements,
};
// Selectors that search among siblings or inside an element take time without bound, and no editor writes them.
const QUICK_TOKENS: readonly string[] = ['tag', 'universal', 'attribute', 'child', 'descendant'];
const QUICK_PSEUDOS: readonly string[] = ['root', 'first-child', 'last-child'];
const MOST_TOKENS = 12;

const withoutComments = (css: string): string => css.replace(/\/\*.*?(\*\/|$)/gs, ' ');

function parseDeclarations(css: string): Declaration[] {
  return css.split(';').flatMap((declaration) => {
    const colon = declaration.indexOf(':');
    if (colon < 0) return [];
    const [value, mark] = declaration.slice(colon + 1).split('!');
    const name = declaration.slice(0, colon).trim().toLowerCase();
    return [{ name, value: value.trim(), important: mark?.trim().toLowerCase() === 'important' }];
  });
}

/** The outermost `head { body }` pairs of a style sheet. A statement such as `@import …;` has no body. */
function* blocksOf(css: string): Generator<[head: string, body: string]> {
  let [start, opened, depth] = [0, 0, 0];
  for (const { 0: mark, index } of css.matchAll(/[{};]/g)) {
    if (mark === '{' && depth++ === 0) opened = index;
    else if (mark === '}' && depth > 0 && --depth === 0) {
      yield [css.slice(start, opened).trim(), css.slice(opened + 1, index)];
      start = index + 1;
    } else if (mark === ';' && depth === 0) {
      yield [css.slice(start, index).trim(), ''];
      start = index + 1;
    }
  }
  if (depth > 0) yield [css.slice(start, opened).trim(), css.slice(opened + 1)];
  else yield [css.slice(start).trim(), ''];
}

function specificityOf(token: Selector): number {
  if (token.type === 'attribute') return token.name === 'id' && token.ignoreCase === 'quirks' ? 10_000 : 100;
  return token.type === 'pseudo' ? 100 : Number(token.type === 'tag');
}

function rulesOf(head: string, body: string): Rule[] {
  const declarations = parseDeclarations(body);
  return parse(head).map((tokens) => {
    const isQuick = (token: Selector): boolean =>
      token.type === 'pseudo' ? QUICK_PSEUDOS.includes(token.name) : QUICK_TOKENS.includes(token.type);
    if (tokens.length > MOST_TOKENS || !tokens.every(isQuick)) throw new BlitkitError('unsupported selector');
    const specificity = tokens.reduce((sum, token) => sum + specificityOf(token), 0);
    return { specificity, declarations, matches: compile([tokens], { adapter: ADAPTER, xmlMode: true }) };
  });
}

/** Gives what is set on an element: by its attributes, then the file's style sheets, then its `style`. */
export function cascadeOf(
  elements: readonly XmlElement[],
  warn: (problem: string) => void,
): (element: XmlElement) => ReadonlyMap<string, string> {
  const rules: Rule[] = [];
  for (const sheet of elements.filter(({ name }) => name === 'style'))
    for (const [head, body] of blocksOf(withoutComments(textIn(sheet)))) {
      if (head.startsWith('@')) warn(`the style rule ${/^@[\w-]{0,30}/.exec(head)} is not supported`);
      else if (head)
        try {
          for (const rule of rulesOf(head, body)) rules.push(rule);
        } catch {
          warn(`the selector ${JSON.stringify(head.slice(0, 60))} is not supported`);
        }
    }
  if (rules.reduce((sum, rule) => sum + 1 + rule.declarations.length / 8, 0) * elements.length > SVG_LIMITS.ruleTests)
    throw new BlitkitError(`${rules.length} style rules for ${elements.length} elements pass the limit`);
  rules.sort((a, b) => a.specificity - b.specificity);
  const known = new Map<XmlElement, Map<string, string>>();
  return (element) => {
    let values = known.get(element);
    if (values) return values;
    values = new Map(element.attributes);
    const declarations = rules
      .flatMap((rule) => (rule.matches(element) ? rule.declarations : []))
      .concat(parseDeclarations(withoutComments(element.attributes.get('style') ?? '')));
    for (const pass of [false, true])
      for (const { name, value, important } of declarations) if (important === pass) values.set(name, value);
    known.set(element, values);
    return values;
  };
}
