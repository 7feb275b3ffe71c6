import { fileURLToPath } from 'node:url';
import { writePng } from 'blitkit/driver/node';
import { render } from 'blitkit/testing';
import { readStories } from 'blitkit/widgets';
import * as file from '../../packages/widgets/src/components/layout/scripts.stories.tsx';

const CELL = { width: 244, height: 124 };
const COLUMNS = 4;
const RIGHT_TO_LEFT = ['Arabic', 'Hebrew', 'Persian'];

const { stories } = readStories(file);
const [width, height] = [CELL.width * COLUMNS, CELL.height * Math.ceil(stories.length / COLUMNS)];
const pixels = new Uint32Array(width * height);
for (const [index, story] of stories.entries()) {
  const screen = await render(story.element(), story.options);
  const panel = screen.picture();
  const left = RIGHT_TO_LEFT.includes(story.exportName) ? panel.width - CELL.width : 0;
  const corner = Math.floor(index / COLUMNS) * CELL.height * width + (index % COLUMNS) * CELL.width;
  for (let y = 0; y < CELL.height; y++)
    pixels.set(panel.pixels.subarray(y * panel.width + left).subarray(0, CELL.width), corner + y * width);
  await screen.close();
}
await writePng(fileURLToPath(new URL('../../docs/pictures/scripts.png', import.meta.url)), { width, height, pixels });
