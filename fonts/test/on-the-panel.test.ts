import { Emulator, parseOutlineFont, placeGlyphs } from 'blitkit/driver';
import { Display } from 'blitkit/scene';
import { expect, test } from 'vitest';
import { inter } from './samples.ts';

test.each([true, false])('italic Ågjf has no ink cut off, and leaves none behind (antialias %s)', async (antialias) => {
  const font = parseOutlineFont(inter('latin-400-italic.woff2'), { size: 32, lineHeight: 24, antialias });
  const text = { type: 'text', x: 40, y: 40, text: 'jÅgjf', font, color: '#ffffff' };
  const ink = new Set();
  placeGlyphs(font, text.text, ({ left, top, width, coverage }, penX) =>
    coverage.forEach((value, i) => {
      if (value > 0) ink.add((text.y + top + Math.floor(i / width)) * 320 + text.x + penX + left + (i % width));
    }),
  );
  const emulator = new Emulator({ strict: true });
  const display = await Display.open({ panel: '320x240', format: 'rgb888', transport: emulator });
  const litAfter = async (children) => {
    await display.show({ main: { background: '#000000', children } });
    return [...emulator.picture().pixels].flatMap((pixel, i) => (pixel === 0 ? [] : [i]));
  };

  await litAfter([]);
  expect(await litAfter([text])).toEqual([...ink].sort((a, b) => a - b));
  expect(await litAfter([])).toEqual([]);
  await display.close();
});
