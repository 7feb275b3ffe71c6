import type { SvgDocument } from './document.ts';

/** The name that an id was made from. Figma writes each byte of UTF-8 as a character, and Illustrator `_x5F_` for `_`. */
function unescaped(id: string): string {
  const name = id.replace(/_x([0-9A-F]{2,4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  if (/[\u0100-\uffff]/.test(name)) return name;
  const decoded = new TextDecoder().decode(Uint8Array.from(name, (character) => character.charCodeAt(0)));
  return decoded.includes('\ufffd') ? name : decoded;
}

/** For each id, the name that its element has in the editor's list of layers, where that is another. */
export function labelsOf(document: SvgDocument): Map<string, string> {
  const labels = new Map<string, string>();
  for (const element of document.elements) {
    const id = document.idOf(element);
    const label =
      id && (element.attributes.get('inkscape:label') ?? element.attributes.get('data-name') ?? unescaped(id));
    if (label && label !== id) labels.set(id, label);
  }
  return labels;
}
