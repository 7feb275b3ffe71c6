import type { PixelFormat, ScreenOptions } from '@blitkit/scene';
import type { Story } from '@blitkit/widgets';
import type { ReactNode } from 'react';
import { formatFits, SETTING_CHOICES, type Settings, screenFor } from '../running/settings.ts';

interface ToolbarProps {
  readonly story: Story;
  readonly screen: Required<ScreenOptions>;
  readonly settings: Settings;
  onChange(settings: Settings): void;
}

const FORMAT_NAMES: Readonly<Record<string, string>> = {
  rgb888: 'RGB888',
  rgb565: 'RGB565',
  rgb332: 'RGB332',
  indexed: 'Indexed',
} satisfies Record<PixelFormat, string>;

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
const nameOr = (value: unknown): string => (typeof value === 'string' ? value : 'custom');

export function Toolbar({ story, screen, settings, onChange }: ToolbarProps): ReactNode {
  const own = screenFor(story, {});
  const ownTheme = nameOr(story.options.theme ?? 'dark');

  const picker = (
    name: keyof Settings,
    value: string,
    ownValue: string,
    inWords: (choice: string) => string,
  ): ReactNode => {
    const listed: readonly string[] = SETTING_CHOICES[name];
    return (
      <label className="picker" data-changed={value !== ownValue}>
        <span className="picker-name">{capitalised(name)}</span>
        <select
          aria-label={capitalised(name)}
          value={value}
          onChange={({ target }) =>
            onChange({ ...settings, [name]: target.value === ownValue ? undefined : target.value })
          }
        >
          {(listed.includes(ownValue) ? listed : [ownValue, ...listed]).map((choice) => {
            const tooBig = name === 'format' && !formatFits(screen.panel, choice as PixelFormat);
            return (
              <option key={choice} value={choice} disabled={tooBig}>
                {listed.includes(choice) ? inWords(choice) : capitalised(choice)}
                {tooBig && ' (does not fit)'}
              </option>
            );
          })}
        </select>
      </label>
    );
  };

  return (
    <div className="toolbar">
      {picker('panel', nameOr(screen.panel), nameOr(own.panel), (panel) => panel.replace('x', '×'))}
      {picker('format', screen.format, own.format, (format) => FORMAT_NAMES[format])}
      {picker('rotation', String(screen.rotation), String(own.rotation), (degrees) => `${degrees}°`)}
      {picker('theme', settings.theme ?? ownTheme, ownTheme, capitalised)}
      {picker('zoom', settings.zoom ?? 'fit', 'fit', (zoom) => `${zoom}×`)}
    </div>
  );
}
