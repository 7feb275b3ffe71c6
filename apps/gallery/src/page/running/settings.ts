import type { Rotation } from '@blitkit/core';
import { PANELS, type Panel, type PanelName, VIDEO_MEMORY_BYTES } from '@blitkit/driver';
import type { PixelFormat, ScreenOptions } from '@blitkit/scene';
import { type BuiltInThemeName, type Story, themes } from '@blitkit/widgets';

const BYTES_PER_PIXEL: Readonly<Record<PixelFormat, number>> = { rgb888: 3, rgb565: 2, rgb332: 1, indexed: 1 };

/** What the toolbar offers. */
export const SETTING_CHOICES = {
  panel: Object.keys(PANELS) as PanelName[],
  format: Object.keys(BYTES_PER_PIXEL) as PixelFormat[],
  rotation: ['0', '90', '180', '270'],
  theme: Object.keys(themes) as BuiltInThemeName[],
  zoom: ['1', '2', '3', '4'],
} as const;

/** What the user has chosen. For the rest, the story decides. */
export type Settings = { readonly [Name in keyof typeof SETTING_CHOICES]?: (typeof SETTING_CHOICES)[Name][number] };

export function formatFits(panel: PanelName | Panel, format: PixelFormat): boolean {
  const size: Panel | undefined = typeof panel === 'string' ? PANELS[panel] : panel;
  // What is unknown passes, for the display to name.
  return !(size && size.width * size.height * BYTES_PER_PIXEL[format] > VIDEO_MEMORY_BYTES);
}

/** The screen to show a story on. A format that does not fit the panel gives way to the deepest that does. */
export function screenFor({ options: { display } }: Story, settings: Settings): Required<ScreenOptions> {
  const panel = settings.panel ?? display?.panel ?? '480x272';
  const formats = [settings.format ?? display?.format ?? 'rgb565', 'rgb565'] as const;
  return {
    panel,
    format: formats.find((format) => formatFits(panel, format)) ?? 'indexed',
    rotation: settings.rotation ? (Number(settings.rotation) as Rotation) : (display?.rotation ?? 0),
  };
}
