import { requireProp } from '@blitkit/core';
import { OBJECT } from '../check-options.ts';
import { SourceTag } from './source-tag.ts';
import type { Tag, TagOptions, TagValue } from './tag.ts';

/** The type of value that a declaration describes. */
export type DeclaredValue<Options> = Options extends { states: readonly { value: infer Value extends TagValue }[] }
  ? Value
  : Options extends { type: 'boolean' }
    ? boolean
    : Options extends { type: 'string' }
      ? string
      : number;

/** Declares tags by name. They are bad until a link or a simulation feeds them. */
export function defineTags<const Declarations extends Readonly<Record<string, TagOptions>>>(
  declarations: Declarations,
): { readonly [Name in keyof Declarations]: Tag<DeclaredValue<Declarations[Name]>> } {
  requireProp('the tags', declarations, OBJECT);
  const tags = Object.entries(declarations).map(([name, options]) => [name, new SourceTag(name, options)]);
  return Object.freeze(Object.fromEntries(tags));
}
