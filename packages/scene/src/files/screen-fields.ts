import { PANELS, type PanelName, type Rotation } from 'blitkit/driver';
import type { PixelFormat, ScreenOptions } from '../screen.ts';
import { withFields, wrongValue } from './fields.ts';

const FORMATS: readonly PixelFormat[] = ['rgb888', 'rgb565', 'rgb332', 'indexed'];
const ROTATIONS: readonly Rotation[] = [0, 90, 180, 270];

function oneOf<Value>(value: unknown, place: string, allowed: readonly Value[]): Value {
  const found = allowed.find((candidate) => candidate === value);
  if (found === undefined) throw wrongValue(place, `one of ${allowed.join(', ')}`, value);
  return found;
}

/** The `display` of a scene file, with its defaults filled in. */
export function readScreen(display: unknown = {}): Required<ScreenOptions> {
  const fields = withFields(display, 'display', ['panel', 'format', 'rotation']);
  const { panel = '480x272', format = 'rgb565', rotation = 0 } = fields;
  return {
    panel: oneOf(panel, 'display.panel', Object.keys(PANELS) as PanelName[]),
    format: oneOf(format, 'display.format', FORMATS),
    rotation: oneOf(rotation, 'display.rotation', ROTATIONS),
  };
}
