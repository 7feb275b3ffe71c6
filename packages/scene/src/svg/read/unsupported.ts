import type { SvgDocument } from './document.ts';
import type { XmlElement } from './xml.ts';

/** Properties that would change the picture, with the values at which they do not. */
const IGNORED: readonly (readonly [name: string, harmless: RegExp])[] = [
  ['backdrop-filter', /^none$/],
  ['animation', /^none$/],
  ['animation-name', /^none$/],
  ['background-color', /^(none|transparent)$/],
  ['image-rendering', /^(?!pixelated|crisp-edges)/],
  ['transform-box', /^view-box$/],
  ['font-style', /^normal$/],
  ['letter-spacing', /^(normal|0[a-z]*)$/],
  ['word-spacing', /^(normal|0[a-z]*)$/],
  ['text-decoration', /^none/],
  ['text-transform', /^none$/],
  ['baseline-shift', /^(baseline|0[a-z]*)$/],
  ['writing-mode', /^(lr|lr-tb|horizontal-tb)$/],
  ['direction', /^ltr$/],
  ['textLength', /^$/],
  ['rotate', /^(0|none)$/],
];

export function warnOfUnsupported(document: SvgDocument, element: XmlElement): void {
  const values = document.valuesOf(element);
  for (const [name, harmless] of IGNORED) {
    const value = values.get(name)?.trim();
    if (value && !harmless.test(value)) document.warn(`${name} is not supported, and is ignored`, element);
  }
}

/** Scripts and animations, which may stand anywhere. */
export function warnOfBehaviour(document: SvgDocument): void {
  for (const element of document.elements) {
    const { name, attributes } = element;
    if (name === 'script' || [...attributes.keys()].some((key) => /^on[a-z]+$/.test(key)))
      document.warn('scripts are never run', element);
    if (/^(animate|set$)/.test(name)) document.warn('animations are not played', element);
  }
}
