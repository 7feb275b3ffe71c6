import { BlitkitError, describeValue } from '@blitkit/core';
import type { Bitmap } from '../../images/bitmap.ts';
import { SVG_LIMITS } from '../limits.ts';
import { cascadeOf } from './cascade.ts';
import { describeElement, parseXml, type XmlElement } from './xml.ts';

const MOST_WARNINGS = 50;

/** A parsed file: its elements' values and references, and the tally of its warnings and limits. */
export class SvgDocument {
  readonly elements: readonly XmlElement[];
  /** What is set on an element itself. */
  readonly valuesOf: (element: XmlElement) => ReadonlyMap<string, string>;
  /** Embedded images, which are decoded once however often they are used. */
  readonly images: Map<XmlElement, Bitmap | undefined> = new Map();
  readonly #byId = new Map<string, XmlElement>();
  readonly #problems = new Map<string, Set<XmlElement>>();
  readonly #entered: XmlElement[] = [];
  #pieces = 0;

  constructor(text: string) {
    this.elements = parseXml(text, (problem) => this.warn(problem));
    this.valuesOf = cascadeOf(this.elements, (problem) => this.warn(problem));
    for (const element of this.elements) {
      const id = element.attributes.get('id');
      if (id && this.#byId.has(id)) this.warn('an id is used again, and names only its first element', element);
      else if (id) this.#byId.set(id, element);
    }
  }

  /** Each problem once, with the first element that has it. */
  get warnings(): string[] {
    return [...this.#problems].map(([problem, [first, ...others]]) => {
      const more = others.length > 0 ? ` and ${others.length} more` : '';
      return first ? `${problem} (${describeElement(first)}${more})` : problem;
    });
  }

  warn(problem: string, element?: XmlElement): undefined {
    const isRoom = this.#problems.has(problem) || this.#problems.size < MOST_WARNINGS;
    const text = isRoom ? problem : 'there are further problems';
    const elements = this.#problems.get(text) ?? new Set();
    this.#problems.set(text, element ? elements.add(element) : elements);
  }

  /** The id by which an element can be asked for. */
  idOf(element: XmlElement): string | undefined {
    const id = element.attributes.get('id');
    return id && this.#byId.get(id) === element ? id : undefined;
  }

  /** One of an element's values, with a warning if `parse` makes nothing of it. */
  read<Value>(element: XmlElement, name: string, parse: (text: string) => Value | undefined): Value | undefined {
    const text = this.valuesOf(element).get(name)?.trim();
    if (!text || text === 'inherit') return undefined;
    // Long values are read anew for each copy of their element.
    this.count(text.length >> 5);
    const value = parse(text);
    if (value !== undefined) return value;
    this.warn(`${name} cannot be ${describeValue(text)}, and is ignored`, element);
    // Editors write an attribute beside a style that only new browsers know.
    const attribute = element.attributes.get(name)?.trim() ?? text;
    this.count(attribute.length >> 5);
    return attribute === text ? undefined : parse(attribute);
  }

  /** The element that a reference names, if it lies in this file and is of one of the wanted kinds. */
  find(target: string, from: XmlElement, kinds?: readonly string[]): XmlElement | undefined {
    if (!target.startsWith('#'))
      return this.warn(`${describeValue(target)} is outside the file, and is not fetched`, from);
    const found = this.#byId.get(target.slice(1));
    if (found && (kinds?.includes(found.name) ?? true)) return found;
    return this.warn(`${describeValue(target)} names no ${kinds?.join(' or ') ?? 'element'}`, from);
  }

  hrefOf({ attributes }: XmlElement): string | undefined {
    return (attributes.get('href') ?? attributes.get('xlink:href'))?.trim();
  }

  /** Builds what an element draws, unless that has led back to the element itself. */
  enter<Value>(element: XmlElement, build: () => Value): Value | undefined {
    if (this.#entered.includes(element)) return this.warn('an element refers to itself', element);
    this.count(1);
    if (this.#entered.push(element) > SVG_LIMITS.depth)
      throw new BlitkitError(`its references nest deeper than the limit of ${SVG_LIMITS.depth}`);
    const value = build();
    this.#entered.pop();
    return value;
  }

  count(pieces: number): void {
    this.#pieces += pieces;
    if (this.#pieces > SVG_LIMITS.pieces)
      throw new BlitkitError(`it passes the limit of ${SVG_LIMITS.pieces} shapes and segments, counting their copies`);
  }
}
