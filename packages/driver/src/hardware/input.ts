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
  | { readonly type: 'key'; readonly key: string; readonly phase: 'down' | 'up' }
  /** A rotary encoder's detents; clockwise is positive. */
  | { readonly type: 'turn'; readonly steps: number }
  /** The device went away, so whatever was held must be let go without effect. It is reopened when it returns. */
  | { readonly type: 'lost' };
