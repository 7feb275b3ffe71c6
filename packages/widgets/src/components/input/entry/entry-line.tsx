import { type Font, textWidth } from '@blitkit/fonts';
import type { ReactNode } from 'react';
import type { Length } from '../../../renderer/layout-props.ts';
import { useSize } from '../../../renderer/use-size.ts';
import { useFont, useTheme } from '../../../theme/theme-context.tsx';
import { Box, Row } from '../../layout/box.tsx';
import { Label } from '../../layout/label.tsx';
import type { Entry, EntryProps } from './use-entry.ts';

const CARET = 2;

export function mask(text: string, font: Font): string {
  return (font.has(0x2022) ? '•' : '*').repeat([...text].length);
}

/** As much of the end of a text as fits, since that is where the typing is. */
function tailOf(text: string, font: Font, width: number): string {
  const characters = [...text];
  let start = characters.length;
  while (start > 0 && textWidth(font, characters.slice(start - 1).join('')) <= width) start--;
  return characters.slice(start).join('');
}

export interface EntryLineProps extends Pick<EntryProps, 'unit' | 'masked'> {
  entry: Entry;
  align: 'left' | 'right';
  width?: Length;
  height: number;
}

/** The text of an edit so far. */
export function EntryLine({ entry, unit, masked, align, width, height }: EntryLineProps): ReactNode {
  const { spacing, radius } = useTheme();
  const font = useFont('title');
  const [size, onLayout] = useSize();
  const { text, selected, refusal } = entry;
  const shown = tailOf(masked ? mask(text, font) : text, font, (size?.width ?? 0) - CARET - 1);
  return (
    <Row
      testId="entry"
      width={width}
      height={height}
      paddingX={spacing}
      gap={4}
      alignItems="center"
      radius={radius}
      background="field"
      borderColor={refusal ? 'danger' : 'outline'}
    >
      <Row
        flex={1}
        alignItems="center"
        gap={1}
        justifyContent={align === 'right' ? 'flex-end' : 'flex-start'}
        onLayout={onLayout}
      >
        <Label font={font} flexShrink={0} wrap={false} {...(selected && { background: 'accent', color: 'onAccent' })}>
          {shown}
        </Label>
        <Box width={CARET} height={font.height - 2} background={selected ? undefined : 'accent'} />
      </Row>
      {unit ? <Label color="textMuted">{unit}</Label> : null}
    </Row>
  );
}
