import {
  BlitkitError,
  checkProp,
  describeValue,
  NOT_NEGATIVE,
  oneOf,
  requireProp,
  type ValueRule,
  WHOLE,
} from '@blitkit/core';
import { framedButton } from './face-parts.ts';
import { filledFaces } from './filled-faces.ts';
import type { Theme, ThemeColors, ThemeFonts } from './theme.ts';
import { checkFaces } from './theme-faces.ts';

/** The three general themes. Apps index their own tables by it, so it does not grow. */
export type ThemeName = 'dark' | 'light' | 'retro';

/** Every built-in theme. */
export type BuiltInThemeName = ThemeName | 'grey';

/** What `createTheme` changes. */
export interface ThemeChanges extends Partial<Omit<Theme, 'colors' | 'fonts'>> {
  readonly colors?: Partial<ThemeColors>;
  readonly fonts?: Partial<ThemeFonts>;
}

// Within the dark and the light theme no two roles share a colour, so in `indexed` format a switch is palette writes.
const dark: Theme = {
  name: 'dark',
  colors: {
    background: '#101418',
    surface: '#182028',
    overlay: '#202c38',
    control: '#304050',
    controlPressed: '#486078',
    controlDisabled: '#283038',
    field: '#080c10',
    border: '#303c48',
    outline: '#607488',
    text: '#f0f4f8',
    textMuted: '#98a8b8',
    textDisabled: '#687480',
    accent: '#2070e0',
    accentPressed: '#1850a8',
    onAccent: '#ffffff',
    focus: '#d8ecff',
    editing: '#ffd040',
    ok: '#38c878',
    warning: '#f8b028',
    danger: '#f86060',
    dangerPressed: '#c04040',
    info: '#50b8f8',
    onStatus: '#100c10',
  },
  series: ['#48a8f8', '#f8a038', '#48d0a0', '#d888f0', '#f0e060', '#f878a0'],
  fonts: {
    small: { size: 12 },
    body: { size: 15 },
    strong: { size: 15, bold: true },
    title: { size: 18, bold: true },
    readout: { size: 30, bold: true },
    lineDraw: 'LineDraw6x10',
  },
  spacing: 8,
  radius: 6,
  controlHeight: 40,
  border: 'rounded',
  lineArt: false,
  antialias: true,
};

const light: Theme = {
  ...dark,
  name: 'light',
  colors: {
    background: '#e8ecf0',
    surface: '#f8fcff',
    overlay: '#ffffff',
    control: '#d0dce8',
    controlPressed: '#a8b8d0',
    controlDisabled: '#e0e4e8',
    field: '#f0f4f8',
    border: '#c8d0d8',
    outline: '#8090a0',
    text: '#182028',
    textMuted: '#506070',
    textDisabled: '#909ca8',
    accent: '#1868d8',
    accentPressed: '#104498',
    onAccent: '#f8f8ff',
    focus: '#081830',
    editing: '#e07800',
    ok: '#087038',
    warning: '#985400',
    danger: '#c02028',
    dangerPressed: '#881018',
    info: '#0864a0',
    onStatus: '#fff8f8',
  },
  series: ['#1870e0', '#d86800', '#089068', '#9840c0', '#887800', '#d03870'],
};

// Inter without smoothing stands in for the scripts that the bitmap fonts lack.
const RETRO_BODY: ThemeFonts['body'] = ['Ascii9x13', { size: 12, antialias: false }];

const retro: Theme = {
  name: 'retro',
  colors: {
    background: '#000800',
    surface: '#000800',
    overlay: '#001808',
    control: '#084018',
    controlPressed: '#107030',
    controlDisabled: '#082010',
    field: '#000000',
    border: '#188838',
    outline: '#28b850',
    text: '#50f078',
    textMuted: '#30b058',
    textDisabled: '#186830',
    accent: '#40e068',
    accentPressed: '#209840',
    onAccent: '#001000',
    focus: '#f0fff0',
    editing: '#ffd040',
    ok: '#58f880',
    warning: '#f8c030',
    danger: '#f85840',
    dangerPressed: '#b03020',
    info: '#50e0e0',
    onStatus: '#080800',
  },
  series: ['#50f078', '#f8c030', '#50e0e0', '#f080f0', '#f0f0f0', '#f87860'],
  fonts: {
    small: ['Latin6x10', { size: 9, antialias: false }],
    body: RETRO_BODY,
    strong: RETRO_BODY,
    title: RETRO_BODY,
    readout: { font: RETRO_BODY, scale: 2 },
    lineDraw: 'LineDraw6x10',
  },
  spacing: 8,
  radius: 0,
  controlHeight: 40,
  border: 'single',
  lineArt: true,
  antialias: false,
};

// In the manner of ISA-101: all is grey, so that the only colours on the screen are those of warnings and alarms.
// These greys stay neutral in RGB565, where green has a bit more than red and blue.
const grey: Theme = {
  ...dark,
  name: 'grey',
  colors: {
    background: '#d6d7d6',
    surface: '#e7e7e7',
    overlay: '#efefef',
    control: '#bdbebd',
    controlPressed: '#9c9a9c',
    controlDisabled: '#cecfce',
    field: '#f7f7f7',
    border: '#b5b6b5',
    outline: '#848284',
    text: '#101010',
    textMuted: '#4a494a',
    textDisabled: '#8c8a8c',
    accent: '#525152',
    accentPressed: '#292829',
    onAccent: '#f7f7f7',
    focus: '#000000',
    editing: '#ffffff',
    ok: '#393839',
    warning: '#904400',
    danger: '#b80000',
    dangerPressed: '#800000',
    info: '#5a595a',
    onStatus: '#ffffff',
  },
  series: ['#101010', '#6b696b', '#406080', '#9c9a9c', '#486860', '#706080'],
  radius: 2,
  border: 'single',
  faces: {
    // A dangerous action is no alarm: a double frame tells it, not red.
    button: (state, theme) =>
      state.tone === 'danger'
        ? framedButton({ ...state, tone: 'primary' }, state.border ?? 'double')
        : filledFaces.button(state, theme),
    limits: { colored: 'whenReached', normalColor: 'field' },
  },
};

/** The built-in themes. `dark` is the default. */
export const themes: Readonly<Record<BuiltInThemeName, Theme>> = { dark, light, retro, grey };

export const HEX_COLOR: ValueRule = {
  expected: '"#rrggbb"',
  accepts: (value) => typeof value === 'string' && /^#[\da-f]{6}$/i.test(value),
};
export const BORDER_STYLE: ValueRule = oneOf(['single', 'double', 'heavy', 'rounded']);

export function resolveTheme(theme: Theme | BuiltInThemeName = 'dark'): Theme {
  if (typeof theme === 'string' && Object.hasOwn(themes, theme)) return themes[theme];
  if (typeof theme !== 'object' || !theme?.colors || !theme.fonts || !theme.series)
    throw new BlitkitError(
      `theme cannot be ${describeValue(theme)}; use "dark", "light", "retro", "grey" or one from createTheme`,
    );
  for (const role of Object.keys(dark.colors) as (keyof ThemeColors)[])
    requireProp(`the theme's ${role} colour`, theme.colors[role], HEX_COLOR);
  checkFaces(theme.faces);
  return theme;
}

/** A theme that differs from another in some ways. */
export function createTheme(base: Theme | BuiltInThemeName, changes: ThemeChanges): Theme {
  const from = resolveTheme(base);
  for (const role of Object.keys(changes.colors ?? {}))
    requireProp("a theme colour's name", role, oneOf(Object.keys(from.colors)));
  for (const role of Object.keys(changes.fonts ?? {}))
    requireProp("a theme font's name", role, oneOf(Object.keys(from.fonts)));
  for (const color of changes.series ?? []) requireProp("a colour in the theme's series", color, HEX_COLOR);
  for (const name of ['spacing', 'controlHeight'] as const) checkProp(`the theme's ${name}`, changes[name], WHOLE);
  checkProp("the theme's radius", changes.radius, NOT_NEGATIVE);
  checkProp("the theme's border", changes.border, BORDER_STYLE);
  checkFaces(changes.faces);
  return resolveTheme({
    ...from,
    ...changes,
    colors: { ...from.colors, ...changes.colors },
    fonts: { ...from.fonts, ...changes.fonts },
    ...(changes.faces && { faces: { ...from.faces, ...changes.faces } }),
  });
}
