import type { Color, PixelFormat } from '@blitkit/scene';
import type { Theme, ThemeColors } from './theme.ts';
import { type BuiltInThemeName, themes } from './themes.ts';

type Role = keyof ThemeColors;

/** What each channel can be in RGB332. Dropping low bits takes most from blue, which turns greys olive. */
const RED_OR_GREEN = [0x00, 0x24, 0x49, 0x6d, 0x92, 0xb6, 0xdb, 0xff];
const BLUE = [0x00, 0x55, 0xaa, 0xff];

// The format has only six colours that pass for grey, so the nearest would make a button the colour of its ground.
const [BLACK, NAVY, SLATE, STEEL, SILVER, MIST, WHITE] = [
  '#000000',
  '#002455',
  '#494955',
  '#9292aa',
  '#b6b6aa',
  '#dbdbff',
  '#ffffff',
];
const CHOSEN: Readonly<Record<BuiltInThemeName, Partial<ThemeColors>>> = {
  dark: {
    ...{ background: BLACK, surface: BLACK, overlay: NAVY, field: BLACK, border: SLATE, outline: STEEL },
    ...{ control: SLATE, controlPressed: '#496daa', controlDisabled: '#242455' },
    ...{ text: WHITE, textMuted: SILVER, textDisabled: '#6d6daa', onStatus: BLACK },
  },
  light: {
    ...{ background: WHITE, surface: WHITE, field: WHITE, border: SILVER, outline: STEEL },
    ...{ control: '#b6dbff', controlPressed: '#92b6ff', controlDisabled: MIST },
    ...{ text: BLACK, textMuted: SLATE, textDisabled: STEEL, focus: BLACK },
  },
  retro: { overlay: '#002400', control: '#004900', controlPressed: '#006d00', controlDisabled: '#002400' },
  grey: {
    ...{ background: SILVER, surface: SILVER, overlay: SILVER, field: WHITE, border: STEEL, outline: SLATE },
    ...{ control: STEEL, controlPressed: WHITE, controlDisabled: MIST, warning: '#922400', danger: '#b60000' },
    ...{
      text: BLACK,
      textMuted: SLATE,
      textDisabled: SLATE,
      accent: SLATE,
      accentPressed: BLACK,
      ok: SLATE,
      info: SLATE,
    },
  },
};

/** How far a grey's blue may fall below its red and green: as in silver. */
const MOST_OLIVE = 12;

/** The nearest colour of RGB332, where a wrong hue counts for more than a wrong brightness. */
function nearest(color: Color): Color {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
  const isGrey = Math.max(red, green, blue) - Math.min(red, green, blue) < 40;
  let [best, least] = [0, Infinity];
  for (const r of RED_OR_GREEN)
    for (const g of RED_OR_GREEN)
      for (const b of BLUE) {
        if (isGrey && Math.max(r, g) - b > MOST_OLIVE) continue;
        const [dr, dg, db] = [r - red, g - green, b - blue];
        const error = (0.3 * dr + 0.6 * dg + 0.1 * db) ** 2 + (dr - dg) ** 2 + 0.5 * ((dr + dg) / 2 - db) ** 2;
        if (error < least) [best, least] = [(r << 16) | (g << 8) | b, error];
      }
  return `#${best.toString(16).padStart(6, '0')}`;
}

function inRgb332(theme: Theme): Theme {
  const colors = { ...theme.colors };
  // A theme that is made from a built-in one has its choices, for the colours that it has kept.
  const names = Object.keys(CHOSEN) as BuiltInThemeName[];
  for (const role of Object.keys(colors) as Role[]) {
    const base = names.find((name) => themes[name].colors[role] === colors[role] && CHOSEN[name][role]);
    colors[role] = (base && CHOSEN[base][role]) ?? nearest(colors[role]);
  }
  return { ...theme, colors, series: theme.series.map(nearest) };
}

const converted = new WeakMap<Theme, Theme>();

/** A theme in colours that a pixel format shows truly. */
export function themeInFormat(theme: Theme, format: PixelFormat): Theme {
  if (format !== 'rgb332') return theme;
  const result = converted.get(theme) ?? inRgb332(theme);
  converted.set(theme, result).set(result, result);
  return result;
}
