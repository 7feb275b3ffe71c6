import type { Font } from '../model/font.ts';
import { layoutParagraph } from './layout-paragraph.ts';
import type { Paragraph, ParagraphOptions } from './paragraph.ts';

/** `layoutParagraph`, for plain text of one width. */
export function wrapText(
  text: string,
  font: Font,
  width: number,
  options: Omit<ParagraphOptions, 'width'> = {},
): Paragraph {
  return layoutParagraph(text, font, { width, ...options });
}
