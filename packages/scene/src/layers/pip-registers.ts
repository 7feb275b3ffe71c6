import type { Rect } from '@blitkit/core';
import { PIP_EFFECT, REG } from '@blitkit/driver';
import { layerRegisters, type RegisterValue } from '@blitkit/driver/chip';
import type { CompiledPip } from '../nodes/compile-scene.ts';
import { isFade } from '../nodes/effect-timing.ts';
import { PACKINGS } from '../pixels/colors.ts';
import { formatColor } from '../plan/format-operations.ts';
import type { Operation } from '../plan/operations.ts';
import type { FormatTraits } from '../screen/formats.ts';

type Setting = 'source' | 'position' | 'opacity' | 'key' | 'effect';

// What start-up leaves, so that a plain layer need not say so.
const AFTER_START_UP: Partial<Record<Setting, string>> = { effect: 'hide', key: 'key none', opacity: 'opacity 64/64' };

/** Sets the PIP layer's registers, with an operation for each setting that changes. */
export class PipRegisters {
  readonly #format: FormatTraits;
  #held: Partial<Record<Setting, string>> = { ...AFTER_START_UP };

  constructor(format: FormatTraits) {
    this.#format = format;
  }

  /** Whether the chip is, or may be, showing the layer. */
  get showing(): boolean {
    return this.#held.effect !== 'hide';
  }

  forget(): void {
    this.#held = {};
  }

  hide(): Operation[] {
    return this.#set('effect', 'hide', [[REG.PIP_EFFECT, PIP_EFFECT.off, true]]);
  }

  show(pip: CompiledPip, address: number, { x, y, width, height }: Rect, outline: Rect): Operation[] {
    const { effect, effectFrames, alpha } = pip;
    const fades = isFade(effect);
    const key = pip.keyColor === undefined ? undefined : PACKINGS[this.#format.paintBytes].shown(pip.keyColor);
    const layer = layerRegisters('pip', { format: this.#format.layerFormat, rotation: 0, address });
    const keyRegisters: RegisterValue[] =
      key === undefined
        ? []
        : [
            [REG.PIP_KEY_GREEN_BLUE, key & 0xffff],
            [REG.PIP_KEY_RED, key >> 16],
          ];
    const step = fades ? Math.log2(pip.fadeStep) << 8 : 0;
    const pace =
      effect === 'normal' ? '' : ` ${effect}, ${effectFrames} ${effectFrames === 1 ? 'frame' : 'frames'} a step`;
    return [
      ...this.#set('source', `source ${width}x${height} at 0x${address.toString(16)}`, [
        ...layer,
        [REG.PIP_WIDTH, width],
        [REG.PIP_HEIGHT, height],
      ]),
      ...this.#set('position', `position ${x},${y}`, [
        [REG.PIP_X, x],
        [REG.PIP_Y, y],
      ]),
      ...this.#set('opacity', `opacity ${alpha}/64${fades ? ` in steps of ${pip.fadeStep}` : ''}`, [
        [REG.PIP_ALPHA, alpha | step],
      ]),
      ...this.#set('key', `key ${key === undefined ? 'none' : formatColor(key)}`, [
        [REG.PIP_KEY_ENABLE, Number(key !== undefined)],
        ...keyRegisters,
      ]),
      ...this.#set('effect', `show${pace}`, [
        [REG.PIP_EFFECT, PIP_EFFECT[effect] | ((effectFrames - 1) << 9), effect === 'normal'],
      ]),
    ].map((operation) => ({ ...operation, outline }));
  }

  #set(setting: Setting, change: string, registers: readonly RegisterValue[]): Operation[] {
    if (this.#held[setting] === change) return [];
    this.#held[setting] = change;
    return [{ kind: 'pip', change, registers }];
  }
}
