import type { Mask } from '@blitkit/scene';
import { maskOf } from './mask-art.ts';

/** Stands for a value that is not current, where there is no room for words. */
export const HOURGLASS: Mask = maskOf('####### .#...#. .#...#. ..###.. ...#... ..#.#.. .#.#.#. .#####. #######');
