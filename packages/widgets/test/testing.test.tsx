import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadImage } from 'blitkit/scene/node';
import { Box, Button, Canvas, Dialog, Frame, Label, ScrollView } from 'blitkit/widgets';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { crisp, show } from './helpers.tsx';

const options = { theme: crisp };
const folder = mkdtempSync(join(tmpdir(), 'blitkit-pictures-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

test('queries find by text, role and test id, within a part, and say what there is when they fail', async () => {
  const pump = (name) => (
    <Frame title={name} testId={name}>
      <Button>Start</Button>
    </Frame>
  );
  const screen = await show(
    <>
      {pump('P1')}
      {pump('P2')}
      <Label hidden>Secret</Label>
    </>,
    options,
  );
  expect(screen.getByTestId('P2').getByRole('button').rect).toEqual(
    screen.getAllByRole('button', { name: /^St/ })[1].rect,
  );
  expect(screen.queryByText('Secret')).toBeUndefined();
  expect(() => screen.getByText('Start')).toThrow('2 components have the text "Start"');
  expect(() => screen.getByRole('slider')).toThrow(/nothing has the role slider. There is:\n {2}group "P1"/);
});

test('a tap on what is out of sight, covered or gone fails, as does a turn that cannot get there', async () => {
  const page = (open) => (
    <>
      <ScrollView height={40}>
        <Button>Near</Button>
        <Button>Far</Button>
      </ScrollView>
      <Dialog open={open} title="Wait" />
    </>
  );
  const screen = await show(page(false), options);
  const near = screen.getByText('Near');
  await expect(screen.tap('Far')).rejects.toThrow('button "Far" is out of sight');
  await screen.rerender(page(true));
  await expect(screen.tap('Near')).rejects.toThrow('dialog "Wait" is in the way');
  await expect(screen.turnTo('Near')).rejects.toThrow('the encoder does not reach');
  await screen.rerender(null);
  await expect(screen.tap(near)).rejects.toThrow('no longer on the screen');
});

test('a budget holds to the byte, and its failure lists the operations', async () => {
  const screen = await show(<Label>1</Label>, options);
  const update = await screen.rerender(<Label>2</Label>);
  update.assertBudget(update.bytes);
  expect(() => update.assertBudget(update.bytes - 1)).toThrow(
    new RegExp(`took ${update.bytes} bytes, over its budget of \\d+:\n +\\d+ +\\w+`),
  );
});

test('a picture is made the first time, compared after that, and its differences are written', async () => {
  const path = join(folder, 'box.png');
  const screen = await show(<Box width={2} height={2} background="ok" />, options);
  vi.stubEnv('BLITKIT_UPDATE', '');
  vi.stubEnv('CI', 'true');
  await expect(screen.assertPicture(path)).rejects.toThrow('does not exist');
  vi.stubEnv('CI', '');
  await screen.assertPicture(path);
  await screen.rerender(<Box width={3} height={2} background="ok" />);
  await expect(screen.assertPicture(path)).rejects.toThrow('2 pixels differ from');
  const { rgba } = await loadImage(join(folder, 'box.diff.png'));
  expect([rgba[4] === 255, rgba[8] === 255]).toEqual([false, true]);
  await screen.assertPicture(path, { tolerance: 2 });
  expect(existsSync(join(folder, 'box.diff.png'))).toBe(false);
  await screen.assertPicture(path, { update: true });
  await screen.assertPicture(path);
  await expect((await show(null, { display: { panel: '320x240' } })).assertPicture(path)).rejects.toThrow(
    'is 480x272, but the panel is 320x240',
  );
});

test.each([
  [
    'is shortened to "Pr..."',
    <Label key="a" width={45} wrap={false}>
      Pressure
    </Label>,
  ],
  [
    'needs a height of 13, and has 9',
    <Label key="b" height={9}>
      Pressure
    </Label>,
  ],
  [
    'is clipped by a box around it',
    <Box key="c" clip height={5}>
      <Label>Pressure</Label>
    </Box>,
  ],
  [
    'runs out of the box around it',
    <Frame key="d" height={16}>
      <Label>Pressure</Label>
    </Frame>,
  ],
  [
    'runs off the screen',
    <Label key="e" marginTop={265}>
      Pressure
    </Label>,
  ],
])('cut text is found: it %s', async (reason, element) => {
  const screen = await show(element, options);
  expect(() => screen.assertNoCutText()).toThrow(`"Pressure" ${reason}`);
});

test('text that wraps or can be scrolled to is not cut', async () => {
  const screen = await show(
    <ScrollView width={80} height={20}>
      <Label>one two three four</Label>
    </ScrollView>,
    options,
  );
  expect(() => screen.assertNoCutText()).not.toThrow();
});

test('missing glyphs are found, in a Canvas too', async () => {
  const nodes = [{ type: 'text', x: 0, y: 0, text: 'ж', font: 'Latin6x10', color: '#ffffff' }];
  const screen = await show(
    <>
      <Label>Hot 🔥</Label>
      <Canvas nodes={nodes} />
    </>,
  );
  expect(() => screen.assertNoMissingGlyphs()).toThrow(/Inter 15 has no "🔥" \(U\+1F525\).*\n.*has no "ж"/);
});

test("the helpers work under vitest's fake timers", async () => {
  vi.useFakeTimers();
  try {
    expect((await show(<Label>Fine</Label>, options)).texts()).toEqual(['Fine']);
  } finally {
    vi.useRealTimers();
  }
});
