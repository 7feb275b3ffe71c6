import { readFileSync } from 'node:fs';
import { Emulator } from 'blitkit/driver';
import { formatOperations } from 'blitkit/scene';
import { render } from 'blitkit/testing';
import { Box, Label } from 'blitkit/widgets';
import { expect, test } from 'vitest';

const PAGE = readFileSync(new URL('../docs/architecture.md', import.meta.url), 'utf8');

const reading = (text) => (
  <Box padding={8}>
    <Label font="readout">{text}</Label>
  </Box>
);

test('the frame that the architecture page works through is a real one', async () => {
  const sent = [];
  const frames = [];
  const onTransaction = (bytes) => sent.push([...bytes].map((byte) => byte.toString(16).padStart(2, '0')).join(' '));
  const device = new Emulator({ strict: true, onTransaction });
  const screen = await render(reading('21.5'), { device, onFrame: (frame) => frames.push(frame) });
  await screen.rerender(reading('21.6'));
  sent.length = 0;
  await screen.rerender(reading('21.5'));
  const transactions = [...new Set(sent)];
  await screen.close();

  const [, unseen, { scene, damage, operations, bytes, transactions: count, repaintBytes }] = frames;
  const label = scene.main.children[0].children[0].children[0];
  const [{ type, text, color }] = label.children;
  const data = [
    `${type} ${text} ${color}`,
    `${label.x},${label.y}`,
    damage.map(({ x, y, width, height }) => `${x},${y} ${width}x${height}`).join(),
    formatOperations(operations),
    `${bytes} bytes in ${count} transactions`,
    `${repaintBytes} bytes`,
    `${unseen.bytes} bytes`,
    unseen.operations.at(-1).kind,
  ];
  expect(data.filter((each) => !PAGE.includes(`\`${each}\``))).toEqual([]);
  expect(PAGE.match(/^[c8]0 06( [0-9a-f]{2})+/gm)).toEqual(transactions);
});
