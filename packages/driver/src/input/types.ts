import type { Rotation } from '@blitkit/core';
import type { Calibration } from './calibration.ts';

/** Something that a person did to an input device. */
export type DeviceInput =
  /** A finger or pen, in the panel's own pixels: the display's rotation is not yet applied. */
  | {
      readonly type: 'pointer';
      readonly phase: 'down' | 'move' | 'up' | 'cancel';
      readonly x: number;
      readonly y: number;
    }
  /** A key, named as in the DOM. A held key repeats `down`. */
  | { readonly type: 'key'; readonly key: string; readonly phase: 'down' | 'up'; readonly shift?: boolean }
  /** A rotary encoder's detents; clockwise is positive. */
  | { readonly type: 'turn'; readonly steps: number }
  /** The device went away, so whatever was held must be let go without effect. It is reopened when it returns. */
  | { readonly type: 'lost' };

/** Which Linux input devices to read, and how. */
export interface InputOptions {
  /** Event devices, or folders whose `event*` devices are all read. Default `['/dev/input']`. */
  readonly devices?: readonly string[];
  /** What `blitkit calibrate` saved, or its path. Without one, touches are taken to be in panel pixels. */
  readonly calibration?: Calibration | string;
  /** Degrees counter-clockwise by which an uncalibrated touch screen is turned against its panel. Default 0. */
  readonly touchRotation?: Rotation;
  /** More key names, by Linux key code: `{ 256: 'Enter' }`. */
  readonly keys?: Readonly<Record<number, string>>;
  /** For an encoder that counts the wrong way. */
  readonly reverseEncoder?: boolean;
  /** The size of the kernel's `input_event`. Default: 24 in a 64-bit process, 16 in a 32-bit one. */
  readonly recordBytes?: 16 | 24;
  /** Told of a device that cannot be read, or that seems to need calibration. Default: standard error. */
  readonly onWarning?: (warning: string) => void;
}
