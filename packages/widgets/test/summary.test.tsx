import { defineSimulation, defineTags } from 'blitkit/plant';
import 'blitkit/vitest';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { testStories } from 'blitkit/testing';
import { Box, Button, Column, Dialog, Frame, Label, Readout, useTag, useTimeout } from 'blitkit/widgets';
import { useEffect, useState } from 'react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { show } from './helpers.tsx';

function Signal({ on }) {
  return <Box width={30} height={12} background={on ? 'ok' : 'danger'} />;
}

function Panel({ pressure = 4, note = 'Idle', on = false, asking = false }) {
  const [starts, setStarts] = useState(0);
  return (
    <Frame title="Pump" padding={8} gap={8} alignItems="flex-start">
      <Readout label="Pressure" value={pressure} />
      <Label width={100}>{note}</Label>
      <Signal on={on} />
      <Button onPress={() => setStarts(starts + 1)}>Start</Button>
      <Label>{starts} starts</Label>
      <Dialog open={asking} title="Stop?" onClose={() => {}} />
    </Frame>
  );
}

const names = (update) => update.components.map(({ name }) => name).sort();

describe('the summary of an update', () => {
  test('names the component that changed, and no other', async () => {
    const screen = await show(<Panel />);
    expect(names(await screen.rerender(<Panel pressure={7} />))).toEqual([
      expect.stringMatching(/^Readout "Pressure" = /),
    ]);
    expect(names(await screen.rerender(<Panel pressure={7} note="Busy" />))).toEqual(['Label "Busy"']);
    expect(names(await screen.rerender(<Panel pressure={7} note="Busy" on />))).toEqual(['Signal']);
    expect(names(await screen.tap('Start'))).toEqual(['Button "Start"', 'Label "1 starts"']);
    expect(names(await screen.rerender(<Panel pressure={7} note="Busy" on asking />))).toContain('Dialog "Stop?"');
  });

  test('gives operations by kind with their bytes, and the total', async () => {
    const screen = await show(<Panel />);
    const { summary, frames, bytes, transactions } = await screen.rerender(<Panel on />);
    expect(summary).toBe(
      `Signal: 1 fill; ${frames[0].operationBytes[0]} B\ntotal: 1 frame, ${transactions} transactions; ${bytes} B`,
    );
    expect((await screen.advance(100)).summary).toBe('nothing sent');
  });

  test('stays a few lines for a whole screen, and loses no byte', async () => {
    const { firstUpdate } = await show(
      <Column>
        {[...'ABCDEFGHIJKL'].map((letter) => (
          <Label key={letter}>Row {letter}</Label>
        ))}
      </Column>,
    );
    const lines = firstUpdate.summary.split('\n');
    expect(lines).toHaveLength(9);
    const listed = lines.slice(0, -1).reduce((sum, line) => sum + Number(/(\d+) B$/.exec(line)[1]), 0);
    expect(listed).toBe(firstUpdate.frames.flatMap((frame) => frame.operationBytes).reduce((a, b) => a + b));
  });
});

describe('matchers', () => {
  test('a broken budget names the components that spent it', async () => {
    const screen = await show(<Panel />);
    const update = await screen.rerender(<Panel note="Busy" />);
    expect(update).toBeWithinBudget(update.bytes);
    expect(update).toBeWithinBudget({ transactions: update.transactions });
    expect(update).not.toBeWithinBudget({ bytes: update.bytes, transactions: 1 });
    expect(() => expect(update).toBeWithinBudget(10)).toThrow(/over its budget of 10:\nLabel "Busy": /);
    expect(() => update.assertBudget(10)).toThrow(/spent by:\nLabel "Busy": /);
    expect(() => expect(update).toBeWithinBudget({ byte: 10 })).toThrow('a budget is a number of bytes');
    expect(() => expect(Promise.resolve(update)).toBeWithinBudget(10)).toThrow('is an await missing?');
  });

  test('toMatchPicture compares the panel with a file', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'blitkit-matcher-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'panel.png');
    const screen = await show(<Panel />);
    await screen.savePicture(path);
    await expect(screen).toMatchPicture(path);
    await screen.rerender(<Panel on />);
    await expect(expect(screen).toMatchPicture(path, { update: false })).rejects.toThrow('360 pixels differ');
  });
});

describe('waiting', () => {
  test('findBy waits for real I/O', async () => {
    const server = createServer((_request, response) => setTimeout(() => response.end('4.2 bar'), 50));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => server.close().closeAllConnections());
    function Remote() {
      const [text, setText] = useState('Waiting');
      useEffect(() => {
        fetch(`http://127.0.0.1:${server.address().port}`).then(async (reply) => setText(await reply.text()));
      }, []);
      return <Label>{text}</Label>;
    }
    const screen = await show(<Remote />);
    expect((await screen.findByText(/bar/, { timeout: 60_000 })).text).toBe('4.2 bar');
  });

  test("the screen's clock keeps pace, and a failure says what there is", async () => {
    function Late() {
      const [isDue, setDue] = useState(false);
      useTimeout(() => setDue(true), 100);
      return isDue ? <Button>Ready</Button> : null;
    }
    const screen = await show(<Late />);
    expect((await screen.findByRole('button')).name).toBe('Ready');
    expect(screen.clock.now()).toBe(100);
    await expect(screen.findByTestId('gone', { timeout: 40 })).rejects.toThrow(
      /after 40 ms: nothing has.*button "Ready"/s,
    );
  });
});

describe('play functions in testStories', () => {
  async function runStory(story, options = {}) {
    const [tests, snapshots] = [[], []];
    testStories(
      { default: { component: Panel, args: { note: 'Hello' } }, Story: story },
      {
        test: (_name, run) => tests.push(run),
        expect: (text) => ({ toMatchSnapshot: () => snapshots.push(text) }),
        ...options,
      },
    );
    await tests[0]();
    return snapshots;
  }

  test('each action is a section of the summary snapshot, and check sees the end', async () => {
    const texts = [];
    const play = async ({ canvas, screen, args, step }) => {
      canvas.getByText(args.note);
      await step('start twice', async () => {
        await screen.tap('Start');
        await screen.tap(screen.getByRole('button'));
      });
    };
    const [snapshot] = await runStory(
      { play },
      { snapshot: 'summary', check: (screen) => texts.push(...screen.texts()) },
    );
    expect(snapshot.match(/^#.*/gm)).toEqual(['# first render', '# tap "Start"', '# tap button "Start"']);
    expect(snapshot).toContain('Label "2 starts": ');
    expect(texts).toContain('2 starts');
  });

  test("a story's simulation feeds its tags, and its play can change them", async () => {
    const { level } = defineTags({ level: { decimals: 1 } });
    const texts = [];
    const story = {
      parameters: { simulation: defineSimulation({ level }, { initial: { level: 2 } }) },
      render: () => <Label>{useTag(level).text}</Label>,
      async play({ screen, simulation }) {
        texts.push(...screen.texts());
        await screen.act(() => simulation.set(level, 3));
        texts.push(...screen.texts());
      },
    };
    await runStory(story);
    await runStory(story);
    expect(texts).toEqual(['2.0', '3.0', '2.0', '3.0']);
    await expect(runStory({ play: ({ simulation }) => simulation })).rejects.toThrow('it has no simulation');
    await expect(runStory({ parameters: { simulation: {} } })).rejects.toThrow('the simulation of the story Story');
  });

  test('a failure names its step', async () => {
    const play = ({ screen, step }) => step('stop it', () => screen.tap('Stop'));
    await expect(runStory({ play })).rejects.toThrow('the play of Story failed at stop it > tap "Stop": nothing has');
    await expect(runStory({ play: 'soon' })).rejects.toThrow('the play of the story Story cannot be "soon"');
  });
});
