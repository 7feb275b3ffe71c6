import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { render, type StoryTestOptions, testStories } from 'blitkit/testing';
import { Box, Button, Label, readStories } from 'blitkit/widgets';
import { useState } from 'react';
import { describe, expect, onTestFinished, test } from 'vitest';

const Greeting = ({ greeting, name }) => <Label>{`${greeting}, ${name}`}</Label>;
const meta = { title: 'Text/Greeting', component: Greeting, args: { greeting: 'Hello', name: 'world' } };

async function show(file: object) {
  const [story] = readStories(file).stories;
  const screen = await render(story.element(), story.options);
  onTestFinished(() => screen.close());
  return { story, screen };
}

describe('readStories', () => {
  test("a story's word wins over its meta's, field by field", async () => {
    const { story, screen } = await show({
      default: {
        ...meta,
        argTypes: { name: { description: 'Who', control: 'text' } },
        parameters: { options: { theme: 'light', display: { panel: '320x240' } } },
      },
      Pump: {
        args: { name: 'pump' },
        argTypes: { name: { control: false } },
        parameters: { options: { display: { rotation: 90 } } },
      },
    });
    expect(screen.texts()).toEqual(['Hello, pump']);
    expect(story.argTypes).toEqual({ name: { description: 'Who', control: false } });
    expect(story.options).toEqual({ theme: 'light', display: { panel: '320x240', rotation: 90 } });
  });

  test('names come from exports, which may be filtered', () => {
    const names = (file: object) => readStories(file).stories.map(({ name }) => name);
    const file = { WithPIPLayer: {}, panel_800: {}, AboveADialog: {}, Über: {}, Own: { name: 'My own' } };
    expect(names({ default: meta, ...file })).toEqual([
      'With PIP layer',
      'Panel 800',
      'Above a dialog',
      'Über',
      'My own',
    ]);
    expect(names({ default: { ...meta, excludeStories: /Data$/ }, One: {}, mockData: [1] })).toEqual(['One']);
    expect(names({ default: { ...meta, includeStories: ['Two'] }, One: {}, Two: {} })).toEqual(['Two']);
  });

  test('a function is a story too', async () => {
    const Old = Object.assign(({ name }) => <Label>{name}</Label>, { args: { name: 'old' } });
    expect((await show({ default: meta, Old })).screen.texts()).toEqual(['old']);
  });

  test("the meta's decorators go round the story's, and other args keep the state", async () => {
    const heading = (text: string) => (Story) => (
      <Box>
        <Label>{text}</Label>
        <Story />
      </Box>
    );
    function Counter({ name }) {
      const [count, setCount] = useState(0);
      return <Button onPress={() => setCount(count + 1)}>{`${name} ${count}`}</Button>;
    }
    const { story, screen } = await show({
      default: { ...meta, decorators: [heading('outer')] },
      Counting: { render: Counter, decorators: [heading('inner'), heading('middle')] },
    });
    await screen.tap('world 0');
    await screen.rerender(story.element({ name: 'pump' }));
    expect(screen.texts()).toEqual(['outer', 'middle', 'inner', 'pump 1']);
  });

  test.each([
    ['fullscreen', 0, 0],
    ['padded', 12, 12],
    ['centered', 235, 131],
  ])('the layout %s starts at %i,%i', async (layout, x, y) => {
    const Square = { render: () => <Box width={10} height={10} background="#ff0000" />, parameters: { layout } };
    const { screen } = await show({ default: {}, Square });
    expect(screen.picture().pixels.indexOf(0xff0000)).toBe(y * 480 + x);
  });

  test.each([
    [{ One: {} }, /needs a default export/],
    [{ default: {}, One: {} }, /One has nothing to show/],
    [{ default: meta, LIMIT: 3 }, /LIMIT is not a story.*excludeStories/],
    [{ default: meta, One: { parameters: { layout: 'wide' } } }, /One has the layout "wide"/],
  ])('a wrong file is told why: %#', (file, message) => {
    expect(() => readStories(file)).toThrow(message);
  });
});

describe('testStories', () => {
  const square = (size: number, background = '#ff0000') => ({
    default: { title: 'Square', component: Box, args: { width: size, height: size, background } },
    Small: {},
    Wide: { args: { width: 100 } },
  });
  const declared = (file: object, options: Partial<StoryTestOptions>) => {
    const tests = new Map<string, () => Promise<void>>();
    testStories(file, {
      test: (name, run) => tests.set(name, run),
      expect: () => ({ toMatchSnapshot() {} }),
      ...options,
    });
    return tests;
  };

  testStories(square(10), { test, expect });

  test('it holds a story to its picture, its budget and its check', async () => {
    const pictures = mkdtempSync(join(tmpdir(), 'blitkit-stories-'));
    onTestFinished(() => rmSync(pictures, { recursive: true }));
    const small = (file: object, options: Partial<StoryTestOptions>) =>
      declared(file, options).get('Square: Small')?.();
    await small(square(10), {
      check: (screen, story) => screen.savePicture(join(pictures, `${story.exportName}.png`)),
    });
    await small(square(10), { pictures });
    await expect(small(square(11), { pictures })).rejects.toThrow(/21 pixels differ/);
    expect(existsSync(join(pictures, 'Small.diff.png'))).toBe(true);
    await expect(small(square(10), { pictures, options: { theme: 'light' } })).rejects.toThrow(/pixels differ/);
    await expect(small(square(10), { budget: 5 })).rejects.toThrow(/over its budget of 5/);
    await expect(small(square(10, 'crimson'), {})).rejects.toThrow(/crimson/);
  });

  test('a file with no story is no success', () => {
    expect(() => declared({ default: meta }, {})).toThrow('Text/Greeting exports no story to test');
  });
});
