import { builtInFont } from 'blitkit/driver';
import { fadeDuration, formatOperations, Planner } from 'blitkit/scene';
import { describe, expect, test } from 'vitest';
import { box, group, scene, text } from '../planning/rig.ts';

describe('checking is pure', () => {
  /** A planner that shows 100 labels. Compiling a label looks its font up, which is what is counted. */
  function showing() {
    const counter = { compiled: 0 };
    const fonts = Object.defineProperty({}, 'counted', {
      get() {
        counter.compiled++;
        return builtInFont('Ascii6x10');
      },
    });
    const planner = new Planner({ fonts });
    const label = (n, words) => text(48 * (n % 10), 12 * Math.floor(n / 10), words, { font: 'counted' });
    const labels = Array.from({ length: 100 }, (_, n) => label(n, `L${n}`));
    const page = (drawing) => scene([...labels, group(0, 200, drawing)]);
    planner.plan(page([label(0, 'first')]));
    expect(counter.compiled).toBe(101);
    counter.compiled = 0;
    return { planner, counter, label, page };
  }

  test('a node that is checked and then shown beside 100 labels is the only one compiled, and only once', () => {
    const { planner, counter, label, page } = showing();
    const drawing = [label(0, 'second')];
    planner.checkNodes(drawing);
    planner.plan(page(drawing));
    expect(counter.compiled).toBe(1);
  });

  test('checking another scene costs the next frame nothing', () => {
    const { planner, counter, label, page } = showing();
    planner.check(scene([box(0, 0, 5, 5, '#ffffff')]));
    planner.plan(page([label(0, 'second')]));
    expect(counter.compiled).toBe(1);
  });

  test('bad nodes are refused with their place', () => {
    const planner = new Planner();
    expect(() => planner.checkNodes([group(0, 0, [box(0.5, 0, 1, 1)])])).toThrow(/^children\[0\].children\[0\].x: /);
    expect(() => planner.checkNodes([text(0, 0, 'a', { font: 'none' })])).toThrow('unknown font "none"');
    expect(() => planner.checkNodes(undefined)).toThrow('expected a list of nodes');
  });
});

describe('the pace of an effect', () => {
  const registers = (more) => {
    const pip = { x: 0, y: 0, width: 8, height: 8, background: '#ffffff', children: [], ...more };
    const printed = formatOperations(new Planner().plan(scene([], pip)).operations);
    return [/steps of (\d)/, /(\d+) frames? a step/].map((pattern) => Number(pattern.exec(printed)?.[1]));
  };

  test.each([
    [{ effect: 'fadeIn', effectPeriod: 267 }, 4, 1],
    [{ effect: 'pulse', effectPeriod: 4267 }, 1, 2],
    [{ effect: 'blink', effectPeriod: 500 }, Number.NaN, 15],
    [{ effect: 'fadeOut', effectPeriod: 267, opacity: 0.5 }, 2, 1],
    [{ effect: 'fadeOut', effectPeriod: 267, effectFrames: 3 }, 4, 3],
    [{ effect: 'fadeIn', opacity: 50 / 64, fadeStep: 8, effectFrames: 8 }, 2, 2],
  ])('%o', (pip, step, frames) => expect(registers(pip)).toEqual([step, frames]));

  test("a fade's step divides every alpha", () => {
    for (let alpha = 1; alpha <= 64; alpha += 3)
      for (const pace of [{}, { fadeStep: 8 }, { effectPeriod: 100 }])
        expect(alpha % registers({ effect: 'fadeIn', opacity: alpha / 64, ...pace })[0]).toBe(0);
  });

  test('fadeDuration is what the chip takes', () => {
    expect([fadeDuration(250), fadeDuration(0), fadeDuration(100, 45 / 64)]).toEqual([267, 134, 750]);
  });
});
