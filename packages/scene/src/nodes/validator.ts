import type { Assets } from '../screen/options.ts';
import { assetLookup } from './assets.ts';
import { Compiler } from './compile.ts';
import { type CompiledScene, compileScene } from './compile-scene.ts';
import type { Scene, SceneNode } from './scene.ts';

/**
 * Checks scenes and nodes, which takes compiling them. Checking never changes what a later scene is compared with:
 * only `accept` does.
 */
export class Validator {
  readonly compiler: Compiler;
  #accepted: CompiledScene | undefined;
  /** Kept because the scene that was checked last is usually the next to be accepted. */
  #checked: CompiledScene | undefined;

  constructor(assets: Assets) {
    this.compiler = new Compiler(assetLookup(assets));
  }

  /** Throws a `BlitkitError` that names the place and the cause if the scene is invalid. Freezes it. */
  check(scene: Scene): CompiledScene {
    if (!this.#checked || this.#checked.scene !== scene)
      this.#checked = compileScene(this.compiler, scene, this.#accepted);
    return this.#checked;
  }

  /** The same for nodes that are not in a scene yet. */
  checkNodes(nodes: readonly SceneNode[]): void {
    this.compiler.precompile(nodes);
  }

  /** Checks a scene, and makes it the one whose compiled nodes later scenes share. */
  accept(scene: Scene): CompiledScene {
    this.#accepted = this.check(scene);
    return this.#accepted;
  }
}
