import assert from 'node:assert/strict';
import { wrapText } from '@blitkit/fonts';
import { type Font, textWidth } from 'blitkit/driver';
import { render } from 'blitkit/testing';
import { useFont } from 'blitkit/widgets';
import fc from 'fast-check';
import { createElement } from 'react';
import type { Soak } from './soak.ts';

const ink = (text: string): string => text.replace(/\s/g, '');

export const wrapping: Soak = {
  name: 'wrapping',
  count: 200_000,
  async run(count, progress): Promise<string> {
    let fonts: Font[] = [];
    const Fonts = (): null => {
      fonts = [useFont('body'), useFont('Latin6x10')];
      return null;
    };
    await (await render(createElement(Fonts))).close();
    const texts = fc.string({ unit: fc.constantFrom(...'AVTo.,i1 -\n\u00a0😀жΩ'), maxLength: 40 });
    let done = 0;
    const property = fc.property(
      texts,
      fc.constantFrom(...fonts),
      fc.nat(200),
      fc.nat(3),
      (text, font, width, limit) => {
        const { lines, shortened } = wrapText(text, font, width, { maxLines: limit || undefined });
        assert(limit === 0 || lines.length <= limit, 'too many lines');
        for (const line of lines) assert(textWidth(font, line.text) <= width, 'a line is too wide');
        assert(shortened || ink(lines.map((line) => line.text).join('')) === ink(text), 'text was lost');
        const whole = wrapText(text, font, Infinity);
        assert.deepEqual(wrapText(text, font, whole.width), whole, 'text is not whole at its own width');
        progress(++done);
      },
    );
    fc.assert(property, { seed: 1, numRuns: count });
    return `${count} texts fit their width, and are whole at their own`;
  },
};
