import { BlitkitError, describeValue } from '@blitkit/core';
import type { Font } from '@blitkit/fonts';
import type { Color } from '@blitkit/scene';
import { type Context, createContext, type ReactNode, use, useMemo } from 'react';
import { useRuntime } from '../runtime/runtime.ts';
import type { FontLibrary } from '../text/font-library.ts';
import type { Faces } from './faces.ts';
import type { ColorProp, FontProp, Theme, ThemeColors, ThemeFonts } from './theme.ts';
import { facesOf } from './theme-faces.ts';
import { HEX_COLOR, themes } from './themes.ts';

/** The colour and font of text and icons that name none. */
export interface InheritedText {
  readonly color: ColorProp;
  readonly font: FontProp;
}

export const PLAIN_TEXT: InheritedText = { color: 'text', font: 'body' };
export const ThemeContext: Context<Theme> = createContext(themes.dark);
const TextContext: Context<InheritedText> = createContext(PLAIN_TEXT);

/** The theme in force. */
export function useTheme(): Theme {
  return use(ThemeContext);
}

/** The faces of the theme in force. */
export function useFaces(): Faces {
  return facesOf(useTheme());
}

/** A colour prop as `#rrggbb`. Throws, naming `prop`, if it is neither that nor a colour of the theme. */
export function resolveColor(theme: Theme, color: ColorProp, prop = 'color'): Color {
  if (Object.hasOwn(theme.colors, color)) return theme.colors[color as keyof ThemeColors];
  if (HEX_COLOR.accepts(color)) return color;
  throw new BlitkitError(
    `${prop} cannot be ${describeValue(color)}; use "#rrggbb" or one of ${Object.keys(theme.colors).join(', ')}`,
  );
}

/** A colour prop as `#rrggbb`. Without one, the colour that text has here: inside a Button, the button's. */
export function useColor(color?: ColorProp): Color {
  return resolveColor(useTheme(), color ?? use(TextContext).color);
}

/** A font prop as a font. */
export function resolveFont(theme: Theme, library: FontLibrary, font: FontProp): Font {
  const { fonts } = theme;
  const isRole = typeof font === 'string' && Object.hasOwn(fonts, font);
  return isRole ? library.resolveOnce(fonts[font as keyof ThemeFonts]) : library.resolve(font);
}

/** A font prop as a font. Without one, the font that text has here. */
export function useFont(font?: FontProp): Font {
  return resolveFont(useTheme(), useRuntime().fonts, font ?? use(TextContext).font);
}

/** The colour and font that text has here. */
export function useInheritedText(): InheritedText {
  return use(TextContext);
}

/** The props of `TextStyle`. */
export interface TextStyleProps extends Partial<InheritedText> {
  children?: ReactNode;
}

/** Sets the colour and font of the labels and icons inside it. */
export function TextStyle({ color, font, children }: TextStyleProps): ReactNode {
  const outer = use(TextContext);
  const style = useMemo(() => ({ color: color ?? outer.color, font: font ?? outer.font }), [color, font, outer]);
  return <TextContext value={style}>{children}</TextContext>;
}
