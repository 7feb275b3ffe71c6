import { BlitkitError, type Point, type Rotation, rotateSize, type Size, uprightToPanel } from '@blitkit/core';
import { badArgument } from '../arguments.ts';
import { PollTimeoutError } from '../bus/framing.ts';
import type { RegisterValue } from '../chip/blit.ts';
import { decodeEffect, EFFECT_BITS, FADE_STEPS, fadeStepFor, usesFadeStep } from '../chip/effects.ts';
import { OPAQUE, PIP_BUSY, PIP_EFFECT, REG } from '../chip/registers.ts';
import { MainLayerAccess } from './main-layer.ts';
import { bits32, choice, inRange, int } from './settings/arguments.ts';
import type { Change, ReadSetting } from './settings/call-queue.ts';
import {
  addressOf,
  bytesPerPixelOf,
  checkLayerFits,
  formatOf,
  getField,
  getPair,
  LARGEST_SIDE,
  pairValues,
  panelSizeOf,
  rotationOf,
  setAddress,
  setField,
  setFormat,
  setRotation,
  sizeOf,
} from './settings/layer-settings.ts';

const RATE_BITS = 0xfe00;
const ALPHA_BITS = 0x007f;
const STEP_BITS = 0x0300;
const LONGEST_WAIT_MILLISECONDS = 600_000;

const side = (name: string, value: number): number => inRange(name, value, 1, LARGEST_SIDE);

function positionValues(within: Size, { x, y }: Point): RegisterValue[] {
  return [
    [REG.PIP_X, inRange('xPos', x, 0, within.width - 1)],
    [REG.PIP_Y, inRange('yPos', y, 0, within.height - 1)],
  ];
}

/** The corner that the chip wants, for a PIP window whose top left corner in the main window is `corner`. */
function cornerOnPanel(read: ReadSetting, corner: Point, size: Size): Point {
  const [main, rotation] = [sizeOf(read, 'main'), rotationOf(read, 'main')];
  positionValues(main, corner);
  const covered = rotateSize(rotateSize(size, rotationOf(read, 'pip')), rotation);
  const near = uprightToPanel(corner, main, rotation);
  const far = uprightToPanel({ x: corner.x + covered.width - 1, y: corner.y + covered.height - 1 }, main, rotation);
  const onPanel = { x: Math.min(near.x, far.x), y: Math.min(near.y, far.y) };
  if (onPanel.x >= 0 && onPanel.y >= 0) return onPanel;
  throw new BlitkitError(
    `a PIP window at ${corner.x},${corner.y} would cross the panel's top or left edge; at a rotation of ` +
      `${rotation} degrees keep it inside the ${main.width}x${main.height} main window`,
  );
}

/** A change of REG[60h] or REG[62h] that also lowers the step of a fade until it divides the alpha. */
function withDividingStep(change: Change): Change {
  return (read) => {
    const values = new Map(change(read).map(([index, value]) => [index, value]));
    const [control, blend] = [REG.PIP_EFFECT, REG.PIP_ALPHA].map((index) => values.get(index) ?? read(index));
    const { effect, alpha, step } = decodeEffect(control, blend);
    if (usesFadeStep(effect))
      values.set(REG.PIP_ALPHA, (blend & ~STEP_BITS) | (FADE_STEPS.indexOf(fadeStepFor(alpha, step)) << 8));
    return [...values];
  };
}

/** The `pip...` methods of `S1d13781`. */
export class PipLayerAccess extends MainLayerAccess {
  /** Shows, hides, blinks or fades the PIP window, by one of the `pip...` values. A running fade ends first. */
  async pipSetDisplayMode(newEffect: number): Promise<void> {
    const effect = choice('newEffect', newEffect, Object.values(PIP_EFFECT));
    await this.queue.change((read) => {
      if (effect !== PIP_EFFECT.off) checkLayerFits(read, 'pip');
      return withDividingStep(setField(REG.PIP_EFFECT, EFFECT_BITS, effect))(read);
    });
  }

  /** The `pip...` value that was last set. */
  pipGetDisplayMode(): number {
    return getField(this.queue.expected, REG.PIP_EFFECT, EFFECT_BITS);
  }

  /** Turns the PIP layer by 0, 90, 180 or 270 degrees counter-clockwise. */
  async pipSetRotation(rotationDegrees: number): Promise<void> {
    await this.queue.change(setRotation('pip', rotationDegrees));
  }

  /** The PIP layer's rotation in degrees, counter-clockwise. */
  pipGetRotation(): Rotation {
    return rotationOf(this.queue.expected, 'pip');
  }

  /** Whether the two layers have the same rotation. */
  pipIsOrthogonal(): boolean {
    return this.pipGetRotation() === this.lcdGetRotation();
  }

  /** Sets the PIP layer's format to one of the `format_...` values. */
  async pipSetColorDepth(colorDepth: number): Promise<void> {
    await this.queue.change(setFormat('pip', colorDepth));
  }

  /** The PIP layer's `format_...` value. */
  pipGetColorDepth(): number {
    return formatOf(this.queue.expected, 'pip');
  }

  /** 1, 2 or 3. */
  pipGetBytesPerPixel(): number {
    return bytesPerPixelOf(this.queue.expected, 'pip');
  }

  /** Sets where in video memory the PIP layer starts: a multiple of 4. */
  async pipSetStartAddress(pipStartAddress: number): Promise<void> {
    await this.queue.change(setAddress('pip', pipStartAddress));
  }

  /** Where in video memory the PIP layer starts. */
  pipGetStartAddress(): number {
    return addressOf(this.queue.expected, 'pip');
  }

  /** Sets the PIP window's width, from 1 to 1023. */
  async pipSetWidth(pipWidth: number): Promise<void> {
    const width = side('pipWidth', pipWidth);
    await this.queue.change(() => [[REG.PIP_WIDTH, width]]);
  }

  /** The PIP window's width. */
  pipGetWidth(): number {
    return sizeOf(this.queue.expected, 'pip').width;
  }

  /** Sets the PIP window's height, from 1 to 1023. */
  async pipSetHeight(pipHeight: number): Promise<void> {
    const height = side('pipHeight', pipHeight);
    await this.queue.change(() => [[REG.PIP_HEIGHT, height]]);
  }

  /** The PIP window's height. */
  pipGetHeight(): number {
    return sizeOf(this.queue.expected, 'pip').height;
  }

  /** The bytes from a pixel of the PIP layer to the one below it. */
  pipGetStride(): number {
    return this.pipGetWidth() * this.pipGetBytesPerPixel();
  }

  /** Puts the PIP window's top left corner on a pixel of the panel, whatever the main layer's rotation. */
  async pipSetPosition(xPos: number, yPos: number): Promise<void> {
    const corner = { x: int('xPos', xPos), y: int('yPos', yPos) };
    await this.queue.change((read) => positionValues(panelSizeOf(read), corner));
  }

  /** The PIP window's top left corner on the panel. */
  pipGetPosition(): Point {
    return { x: this.queue.expected(REG.PIP_X), y: this.queue.expected(REG.PIP_Y) };
  }

  /** Sets the panel frames to each blink or fade step, from 1 to 64. */
  async pipSetFadeRate(fadeRate: number): Promise<void> {
    await this.queue.change(setField(REG.PIP_EFFECT, RATE_BITS, inRange('fadeRate', fadeRate, 1, 64) - 1));
  }

  /** The panel frames to each blink or fade step. */
  pipGetFadeRate(): number {
    return getField(this.queue.expected, REG.PIP_EFFECT, RATE_BITS) + 1;
  }

  /** Waits for a fade or blink to end. Gives false if it still runs after `maxTime` milliseconds. */
  async pipWaitForFade(maxTime: number): Promise<boolean> {
    const micros = 1000 * inRange('maxTime', maxTime, 0, LONGEST_WAIT_MILLISECONDS);
    try {
      await this.queue.inTurn((send) =>
        send((batch) => {
          batch.poll(REG.PIP_EFFECT, PIP_BUSY, 0, micros, 'the fade to end');
          batch.state.effect.ended();
        }),
      );
      return true;
    } catch (error) {
      if (error instanceof PollTimeoutError) return false;
      throw error;
    }
  }

  /** Sets the 64ths of opacity to each fade step: 1, 2, 4 or 8. */
  async pipSetAlphaBlendStep(step: number): Promise<void> {
    await this.queue.change(
      withDividingStep(setField(REG.PIP_ALPHA, STEP_BITS, FADE_STEPS.indexOf(choice('step', step, FADE_STEPS)))),
    );
  }

  /** The 64ths of opacity to each fade step. */
  pipGetAlphaBlendStep(): number {
    return FADE_STEPS[getField(this.queue.expected, REG.PIP_ALPHA, STEP_BITS)];
  }

  /** Sets the PIP window's opacity in percent, to the nearest 64th. */
  async pipSetAlphaBlendRatio(ratio: number): Promise<void> {
    if (typeof ratio !== 'number' || !(ratio >= 0 && ratio <= 100)) throw badArgument('ratio', 'from 0 to 100', ratio);
    await this.queue.change(withDividingStep(setField(REG.PIP_ALPHA, ALPHA_BITS, Math.round((ratio * OPAQUE) / 100))));
  }

  /** `pipSetAlphaBlendRatio`, as Epson's library spells it. */
  pipSetAphaBlendRatio(ratio: number): Promise<void> {
    return this.pipSetAlphaBlendRatio(ratio);
  }

  /** The PIP window's opacity, to the nearest percent. */
  pipGetAlphaBlendRatio(): number {
    return Math.round((100 * Math.min(OPAQUE, getField(this.queue.expected, REG.PIP_ALPHA, ALPHA_BITS))) / OPAQUE);
  }

  /** Whether pixels of the key colour let the main layer through. */
  async pipEnableTransparency(enable: boolean): Promise<void> {
    await this.queue.change(setField(REG.PIP_KEY_ENABLE, 1, enable ? 1 : 0));
  }

  /** Whether the key colour is in use. */
  pipGetTransparency(): boolean {
    return getField(this.queue.expected, REG.PIP_KEY_ENABLE, 1) === 1;
  }

  /** Sets the key colour, as `0xRRGGBB` in every format. */
  async pipSetTransColor(xrgbColor: number): Promise<void> {
    const values = pairValues(REG.PIP_KEY_GREEN_BLUE, bits32('xrgbColor', xrgbColor));
    await this.queue.change(() => values);
  }

  /** The key colour, as `0xRRGGBB`. */
  pipGetTransColor(): number {
    return getPair(this.queue.expected, REG.PIP_KEY_GREEN_BLUE);
  }

  /** Sets the PIP window's size, and its position in the main window, in one burst. */
  async pipSetupWindow(xPos: number, yPos: number, pipWidth: number, pipHeight: number): Promise<void> {
    const corner = { x: int('xPos', xPos), y: int('yPos', yPos) };
    const size = { width: side('pipWidth', pipWidth), height: side('pipHeight', pipHeight) };
    await this.queue.change((read) => [
      [REG.PIP_WIDTH, size.width],
      [REG.PIP_HEIGHT, size.height],
      ...positionValues(panelSizeOf(read), cornerOnPanel(read, corner, size)),
    ]);
  }
}
