import { basename } from 'node:path';
import { fontOfTypeface, interLetters, layoutParagraph, withBackup, withInterSigns } from '@blitkit/fonts';
import { expect, test, vi } from 'vitest';
import { brotliDecompress, loadBidi, loadLineBreaker, readAssetNow } from '../src/platform/node.ts';
import { noto } from './samples.ts';

vi.mock('../src/platform/node.ts', { spy: true });

test('each file and library is loaded by the first text that needs it', () => {
  const style = { size: 15, bold: false, antialias: true };
  const font = withBackup(withInterSigns(interLetters(style), style), [fontOfTypeface(noto('arabic'), style, 'a')]);
  const loadedBy = (text, width) => {
    layoutParagraph(text, font, { width });
    const files = readAssetNow.mock.calls.map(([url]) => basename(url.pathname));
    const others = Object.entries({ loadBidi, loadLineBreaker, brotliDecompress }).flatMap(([name, spy]) =>
      spy.mock.lastCall ? [name] : [],
    );
    vi.clearAllMocks();
    return [...files, ...others];
  };
  expect(loadedBy('Kühlung: -4.5 °C')).toEqual(['inter-latin-500-normal.woff']);
  expect(loadedBy('Close the inlet valve', 60)).toEqual(['loadLineBreaker']);
  expect(loadedBy('Průtok')).toEqual(['inter-latin-ext-500-normal.woff']);
  expect(loadedBy('CO₂ ≤ 5, Nhiệt độ').filter((name) => !/^inter-/i.test(name))).toEqual(['brotliDecompress']);
  expect(loadedBy('الضغط')).toEqual(['harfbuzz.wasm', 'loadBidi', 'brotliDecompress']);
});
