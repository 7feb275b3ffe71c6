import { isRecord, NOT_NEGATIVE, numberBetween, type Rect, rect, wholeBetween } from '@blitkit/core';
import type { LayerBlend } from '../raster/framebuffer.ts';
import { type Compiler, type Content, NO_CONTENT } from './compile.ts';
import { alphaOf, type EffectTiming, effectTiming } from './effect-timing.ts';
import {
  CHILDREN,
  COLOR,
  type Field,
  FLAG,
  oneOf,
  optional,
  parseColor,
  SceneError,
  Schema,
  SIZE,
  X,
  Y,
} from './fields.ts';
import type { MainLayer, PipEffect, PipLayer, Scene } from './scene.ts';

const LAYER: Field = { expected: 'a layer: { background, children }', accepts: isRecord };
const SCENE = new Schema({ main: LAYER, pip: optional(LAYER) });
const MAIN = new Schema({ background: COLOR, children: CHILDREN });
const PIP = new Schema({
  x: X,
  y: Y,
  width: SIZE,
  height: SIZE,
  background: COLOR,
  children: CHILDREN,
  hidden: FLAG,
  opacity: optional(numberBetween(0, 1)),
  keyColor: optional(COLOR),
  effect: optional(oneOf('normal', 'blink', 'blinkInverted', 'fadeIn', 'fadeOut', 'pulse')),
  effectPeriod: optional(NOT_NEGATIVE),
  effectFrames: optional(wholeBetween(1, 64)),
  fadeStep: optional(oneOf(1, 2, 4, 8)),
});

export interface CompiledLayer {
  readonly background: number;
  readonly content: Content;
}

export interface CompiledPip extends CompiledLayer, LayerBlend, EffectTiming {
  /** On the upright screen, not yet clipped. */
  readonly area: Rect;
  readonly hidden: boolean;
  readonly effect: PipEffect;
}

/** A scene that has been checked, with every default filled in. */
export interface CompiledScene {
  readonly scene: Scene;
  readonly main: CompiledLayer;
  /** The latest PIP layer. It stays, hidden, when a scene has none, so that showing it again costs nothing. */
  readonly pip: CompiledPip | undefined;
}

function compileLayer(
  compiler: Compiler,
  name: 'main' | 'pip',
  layer: MainLayer,
  before?: CompiledLayer,
): CompiledLayer {
  try {
    (name === 'main' ? MAIN : PIP).check(layer);
    const content = compiler.content(layer.children, before?.content ?? NO_CONTENT);
    Object.freeze(layer);
    return { background: parseColor(layer.background), content };
  } catch (error) {
    throw SceneError.inside(name, error);
  }
}

function compilePip(compiler: Compiler, pip: PipLayer, before?: CompiledPip): CompiledPip {
  const { effect = 'normal' } = pip;
  const { background, content } = compileLayer(compiler, 'pip', pip, before);
  return {
    background,
    content,
    area: rect(pip.x, pip.y, pip.width, pip.height),
    hidden: pip.hidden ?? false,
    alpha: alphaOf(pip.opacity),
    keyColor: parseColor(pip.keyColor),
    effect,
    ...effectTiming(pip),
  };
}

/** Checks, measures and freezes a scene. Throws a `SceneError` that names the place and the cause. */
export function compileScene(compiler: Compiler, scene: Scene, before?: CompiledScene): CompiledScene {
  if (before && scene === before.scene) return before;
  SCENE.check(scene);
  const main = compileLayer(compiler, 'main', scene.main, before?.main);
  const pip = scene.pip ? compilePip(compiler, scene.pip, before?.pip) : before?.pip && { ...before.pip, hidden: true };
  return { scene: Object.freeze(scene), main, pip };
}
