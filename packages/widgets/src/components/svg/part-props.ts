import type { Tag, TagValue } from '@blitkit/plant';
import type { ReactNode } from 'react';
import type { LayoutProps, PaddingProps } from '../../renderer/layout-props.ts';
import type { PressProps } from '../../renderer/links.ts';
import type { ColorProp } from '../../theme/theme.ts';

/** A setting, or a function that gives it for the part's value. The function is not called while that is unknown. */
export type PartSetting<Value, Setting> = Setting | ((value: Value) => Setting | undefined);

type Arranging = Pick<LayoutProps, 'flexDirection' | 'alignItems' | 'justifyContent' | 'gap' | 'testId'>;

/** The props of `SvgPart`. */
export interface SvgPartProps<Value extends TagValue = TagValue> extends PressProps, Arranging, PaddingProps {
  /** The element's id, or its label in the editor if no other has that. */
  id: string;
  /** What it shows. Functions get its value in the unit that it is stored in. */
  tag?: Tag<Value>;
  /** What it shows, without a tag. `null` or `undefined` is unknown: the part goes grey and gets a cross. */
  value?: Value | null;
  /** What tests find it by. Default: the tag's label, or the id. */
  label?: string;
  tone?: PartSetting<Value, 'default' | 'primary' | 'info' | 'ok' | 'warning' | 'danger'>;
  /** Replaces its fills, or its strokes if it has no fill. */
  color?: PartSetting<Value, ColorProp>;
  /** Replaces its strokes. */
  stroke?: PartSetting<Value, ColorProp>;
  /** Also takes away its children and its presses. False shows an element that the file hides. */
  hidden?: PartSetting<Value, boolean>;
  /** From 0 to 1. */
  opacity?: PartSetting<Value, number>;
  /** In degrees clockwise. */
  rotation?: PartSetting<Value, number>;
  /** Keeps turning, at this many turns a second; negative is anticlockwise. `true` is 1, while any value is on. */
  spin?: PartSetting<Value, boolean | number>;
  /** The pictures to one turn of `spin`. Default 12. */
  spinSteps?: number;
  /** What it turns about: the centre of another element, or a point of the viewBox. Default: its own centre. */
  pivot?: string | readonly [x: number, y: number];
  /** Fills it to a share from 0 to 1. `true` takes the value between `min` and `max`, and `null` is unknown. */
  level?: PartSetting<Value, boolean | number | null>;
  /** Default: the tag's, or 0. */
  min?: number;
  /** Default: the tag's, or 100. */
  max?: number;
  /** The side that a level starts from. Default `bottom`. */
  levelFrom?: 'bottom' | 'top' | 'left' | 'right';
  /** The colour beyond the level. Default: clear. */
  background?: ColorProp;
  /** Runs dashes along its lines, at this many pixels a second; negative is backwards. `true` is 32, while any value is on. */
  flow?: PartSetting<Value, boolean | number>;
  /** Default `accent`. */
  flowColor?: ColorProp;
  /** The element only marks out a place for the children, and is not drawn. */
  placeholder?: boolean;
  /** Laid out in the element's box. */
  children?: ReactNode;
}
