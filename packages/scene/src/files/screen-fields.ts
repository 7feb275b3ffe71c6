import { decodeText, isRecord, ROTATIONS } from '@blitkit/core';
import { readUserFile } from '@blitkit/core/node';
import {
  PANELS,
  type Panel,
  type PanelName,
  type PanelTimings,
  panelFromRegisterTable,
  panelFromTimings,
} from '@blitkit/driver';
import { FORMATS } from '../screen/formats.ts';
import type { PixelFormat, ScreenOptions } from '../screen/options.ts';
import { beside } from './assets.ts';
import { at, withFields, wrongValue } from './fields.ts';

function oneOf<Value>(value: unknown, place: string, allowed: readonly Value[]): Value {
  const found = allowed.find((candidate) => candidate === value);
  if (found === undefined) throw wrongValue(place, `one of ${allowed.join(', ')}`, value);
  return found;
}

async function readPanel(panel: unknown, scenePath: string): Promise<PanelName | Panel> {
  const place = 'display.panel';
  // panelFromTimings checks every field.
  if (isRecord(panel)) return at(place, () => panelFromTimings(panel as unknown as PanelTimings));
  if (typeof panel !== 'string' || !/\.h$/i.test(panel)) return oneOf(panel, place, Object.keys(PANELS) as PanelName[]);
  const path = beside(scenePath, panel);
  return at(place, async () => panelFromRegisterTable(decodeText(await readUserFile(path, 1)), path));
}

/** The `display` of a scene file, with its defaults filled in. */
export async function readScreen(display: unknown, scenePath: string): Promise<Required<ScreenOptions>> {
  const fields = withFields(display === undefined ? {} : display, 'display', ['panel', 'format', 'rotation']);
  const { panel = '480x272', format = 'rgb565', rotation = 0 } = fields;
  return {
    panel: await readPanel(panel, scenePath),
    format: oneOf(format, 'display.format', Object.keys(FORMATS) as PixelFormat[]),
    rotation: oneOf(rotation, 'display.rotation', ROTATIONS),
  };
}
