import { Display, type GroupNode, type RectNode, type SceneNode } from '@blitkit/scene';
import { Meter } from '../meter.ts';
import { median } from '../statistics.ts';
import { box, COLORS, group, page, text } from '../workloads/parts.ts';
import { times } from '../workloads/times.ts';
import type { Figure } from './figure.ts';

const ROUNDS = 30;
const CHANGES_A_ROUND = 100;
const GROUP_SIZE = 30;

/** Small boxes and letters, row by row, each with room of its own. */
function leaves(count: number): SceneNode[] {
  return times(count, (n) => {
    const [x, y] = [(n % 80) * 6, Math.floor(n / 80) * 7];
    const leaf =
      n % 2 ? text(x, y, String.fromCharCode(65 + ((n * n) % 23)), 'Ascii4x6') : box(x, y, 5, 6, COLORS.card);
    return { ...leaf, key: n };
  });
}

function inGroups(nodes: SceneNode[]): SceneNode[] {
  return times(nodes.length / GROUP_SIZE, (n) => group(n, 0, 0, nodes.slice(n * GROUP_SIZE, (n + 1) * GROUP_SIZE)));
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The time of a first frame, and the median time to recolour one leaf through `update`. */
async function round(count: number, grouped: boolean): Promise<{ first: number; change: number }> {
  const meter = new Meter();
  const display = await Display.open({ transport: meter });
  meter.detach();
  const scene = page(grouped ? inGroups(leaves(count)) : leaves(count));
  const first = await timed(() => display.show(scene));
  const changes: number[] = [];
  for (let n = 0; n < CHANGES_A_ROUND; n++) {
    const index = (n * 2 * 37) % count;
    const update = (): Promise<unknown> =>
      display.update(({ main: { children } }) => {
        const leaf = grouped
          ? (children[Math.floor(index / GROUP_SIZE)] as GroupNode).children[index % GROUP_SIZE]
          : children[index];
        (leaf as RectNode).fill = COLORS.accent;
      });
    changes.push(await timed(update));
  }
  await display.close();
  return { first, change: median(changes) };
}

export async function scalingFigures(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const grouped of [true, false]) {
    // The two sizes take turns, so that a busy spell on the machine falls on both.
    const rounds = [];
    for (let n = 0; n < ROUNDS; n++) rounds.push({ few: await round(300, grouped), many: await round(3000, grouped) });
    const warm = rounds.slice(ROUNDS / 3);
    const ratio = (part: 'first' | 'change'): number => median(warm.map(({ few, many }) => many[part] / few[part]));
    const shape = grouped ? `in groups of ${GROUP_SIZE}` : 'in one flat list';
    figures.push(
      {
        name: `one leaf changed among 3,000 nodes, ${shape}: µs`,
        value: 1000 * median(warm.map(({ many }) => many.change)),
      },
      { name: `one leaf changed: time among 3,000 nodes over 300, ${shape}`, value: ratio('change'), limit: 2 },
      { name: `a first frame: time for 3,000 nodes over 300, ${shape}`, value: ratio('first'), limit: 12 },
    );
  }
  return figures;
}
