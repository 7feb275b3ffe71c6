import { rect } from '@blitkit/core';
import { type Compiler, type Content, compiledGroup, contentOf, NO_CONTENT } from '../nodes/compile.ts';
import type { CompiledPip } from '../nodes/compile-scene.ts';
import type { CompiledNode } from '../nodes/compiled.ts';
import { formatColor } from '../plan/format-operations.ts';

const MAIN = Symbol('main');
const PIP = Symbol('pip');

/** Makes the main layer's root, with on top of it any PIP layer that the chip has no room for. */
export class SoftwarePip {
  readonly #compiler: Compiler;
  #backdrop = NO_CONTENT;

  constructor(compiler: Compiler) {
    this.#compiler = compiler;
  }

  compose(main: Content, pip: CompiledPip | undefined): Content {
    const layers: CompiledNode[] = [compiledGroup(main, { key: MAIN }, main)];
    if (pip && pip.effect !== 'fadeOut') {
      const { x, y, width, height } = pip.area;
      const { alpha, keyColor } = pip;
      const fill = formatColor(pip.background);
      this.#backdrop = this.#compiler.content([{ type: 'rect', x: 0, y: 0, width, height, fill }], this.#backdrop);
      const content = contentOf([...this.#backdrop.children, compiledGroup(pip, {}, pip.content)]);
      const blend = alpha < 64 || keyColor !== undefined ? { alpha, keyColor } : undefined;
      layers.push(compiledGroup(pip, { key: PIP, x, y, clip: rect(0, 0, width, height), blend }, content));
    }
    return contentOf(layers);
  }
}
