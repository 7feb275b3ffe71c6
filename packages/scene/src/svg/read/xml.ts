import { BlitkitError, messageOf } from '@blitkit/core';
import { SaxesParser } from 'saxes';
import { SVG_LIMITS } from '../limits.ts';

export interface XmlElement {
  /** The local name of an SVG element. Those of editors' own namespaces start with a colon. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly parent: XmlElement | undefined;
  readonly children: XmlElement[];
  /** The children with the text between them. */
  readonly content: (XmlElement | string)[];
}

const SVG = 'http://www.w3.org/2000/svg';
const PREFIXES: ReadonlyMap<string, string> = new Map([
  ['', ''],
  ['http://www.w3.org/1999/xlink', 'xlink:'],
  ['http://www.w3.org/XML/1998/namespace', 'xml:'],
  ['http://www.inkscape.org/namespaces/inkscape', 'inkscape:'],
]);

/** Illustrator names its namespaces and styles by entities. Only plain ones are taken: none is fetched or nested. */
function defineEntities(parser: SaxesParser<{ xmlns: true }>, doctype: string): void {
  let room = SVG_LIMITS.megabytes * 2 ** 20;
  for (const [, name, double, single] of doctype.matchAll(/<!ENTITY\s+([\w.-]+)\s+(?:"([^"&<]*)"|'([^'&<]*)')/g))
    Object.defineProperty(parser.ENTITIES, name, {
      configurable: true,
      get(): string {
        const value = double ?? single;
        room -= value.length;
        if (room < 0) throw new BlitkitError(`its entities pass the limit of ${SVG_LIMITS.megabytes} MB`);
        return value;
      },
    });
}

/** Reads a document into its elements, in their order. The first is the root. */
export function parseXml(text: string, warn: (problem: string) => void): XmlElement[] {
  const parser = new SaxesParser<{ xmlns: true }>({ xmlns: true });
  const all: XmlElement[] = [];
  const open: XmlElement[] = [];
  const addText = (characters: string): void => void open.at(-1)?.content.push(characters);
  parser.on('doctype', (doctype) => defineEntities(parser, doctype));
  parser.on('processinginstruction', ({ target }) => {
    if (target === 'xml-stylesheet') warn('a style sheet outside the file is not fetched');
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => void open.pop());
  parser.on('opentag', (tag) => {
    const attributes = new Map<string, string>();
    for (const { uri, local, value } of Object.values(tag.attributes))
      if (PREFIXES.has(uri)) attributes.set(PREFIXES.get(uri) + local, value);
    const name = tag.uri === SVG || tag.uri === '' ? tag.local : `:${tag.local}`;
    const parent = open.at(-1);
    if (!parent && name !== 'svg') throw new BlitkitError(`this is no SVG file: it starts with <${tag.name}>`);
    const element: XmlElement = { name, attributes, parent, children: [], content: [] };
    parent?.children.push(element);
    parent?.content.push(element);
    if (all.push(element) > SVG_LIMITS.elements)
      throw new BlitkitError(`it passes the limit of ${SVG_LIMITS.elements} elements`);
    if (open.push(element) > SVG_LIMITS.depth)
      throw new BlitkitError(`its elements nest deeper than the limit of ${SVG_LIMITS.depth}`);
  });
  try {
    parser.write(text).close();
  } catch (error) {
    if (error instanceof BlitkitError) throw error;
    throw new BlitkitError(`it is not well-formed XML, at ${messageOf(error)}`);
  }
  return all;
}

export function textIn({ content }: XmlElement): string {
  return content.map((each) => (typeof each === 'string' ? each : textIn(each))).join('');
}

/** Names an element in a warning, by its own id or the nearest one around it. */
export function describeElement(element: XmlElement): string {
  let named: XmlElement | undefined = element;
  while (named && !named.attributes.has('id')) named = named.parent;
  const id = JSON.stringify(named?.attributes.get('id')?.slice(0, 60));
  if (named === element) return `<${element.name} id=${id}>`;
  return named?.parent ? `<${element.name}> in ${id}` : `<${element.name}>`;
}
