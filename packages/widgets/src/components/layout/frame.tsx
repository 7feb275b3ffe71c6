import { checkProp, type Size, TEXT } from '@blitkit/core';
import { textWidth } from '@blitkit/fonts';
import { type ReactNode, useCallback, useMemo } from 'react';
import { useDirection } from '../../locale/direction.ts';
import type { BorderStyle, ColorProp } from '../../theme/theme.ts';
import { resolveColor, useFaces, useFont, useTheme } from '../../theme/theme-context.tsx';
import { BORDER_STYLE } from '../../theme/themes.ts';
import { Box, type BoxProps, DrawnBox } from './box.tsx';
import { Label } from './label.tsx';
import { drawLineBorder, lineThickness } from './line-border.ts';
import { splitInnerProps } from './split-props.ts';

/** The props of `Frame`. */
export interface FrameProps extends Omit<BoxProps, 'borderWidth' | 'radius' | 'antialias' | 'scroll'> {
  title?: string;
  /** Default: the theme's. */
  border?: BorderStyle;
  /** Default `textMuted`. */
  titleColor?: ColorProp;
}

const TITLE_MARGIN = 4;

/** A titled box whose border is drawn with the line-draw font. Its padding defaults to the theme's spacing. */
export function Frame(props: FrameProps): ReactNode {
  const theme = useTheme();
  const {
    title,
    border = theme.border,
    titleColor = 'textMuted',
    borderColor = 'border',
    background = 'surface',
    children,
    ...rest
  } = props;
  checkProp('border', border, BORDER_STYLE);
  checkProp('title', title, TEXT);
  const [inner, outer] = splitInnerProps(rest);
  const font = useFont('lineDraw');
  const face = useFaces().frame;
  const titleFont = useFont(face.titleFont);
  const color = resolveColor(theme, borderColor, 'borderColor');
  const fill = resolveColor(theme, background, 'background');
  const thickness = useMemo(() => lineThickness(font, border), [font, border]);
  const inBorder = Boolean(title) && face.titleInBorder;
  const indent = thickness + theme.spacing;
  const top = inBorder ? Math.max(0, (titleFont.height - thickness) >> 1) : 0;
  const gapWidth = title && inBorder ? textWidth(titleFont, title) + 2 * TITLE_MARGIN : 0;
  const outside = useDirection();
  const rtl = (props.direction ?? outside) === 'rtl';
  const draw = useCallback(
    (size: Size) => {
      const start = indent - TITLE_MARGIN;
      const width = Math.min(gapWidth, size.width - 2 * start);
      const gap = { x: rtl ? size.width - start - width : start, width };
      return drawLineBorder(size, { style: border, font, color, fill, top, gap: gap.width > 0 ? gap : undefined });
    },
    [border, font, color, fill, top, indent, gapWidth, rtl],
  );
  // The title brings its own space, so the content moves up into the padding below it.
  const padding = inner.paddingTop ?? inner.paddingY ?? inner.padding ?? theme.spacing;
  const overlap = title && typeof padding === 'number' ? Math.max(0, padding - theme.spacing / 2) : 0;
  return (
    <DrawnBox
      role="group"
      name={title}
      {...outer}
      draw={draw}
      padding={thickness}
      paddingTop={inBorder ? 0 : thickness}
    >
      {title ? (
        <Label
          font={titleFont}
          color={titleColor}
          wrap={false}
          marginX={theme.spacing}
          marginTop={inBorder ? 0 : theme.spacing - 2}
          marginBottom={-Math.min(overlap, theme.spacing / 2)}
        >
          {title}
        </Label>
      ) : null}
      <Box flexGrow={1} flexShrink={1} padding={theme.spacing} {...inner}>
        {children}
      </Box>
    </DrawnBox>
  );
}
