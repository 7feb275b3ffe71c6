import { textWidth } from '@blitkit/fonts';
import { type Context, createContext, type ReactNode, use } from 'react';
import type { ItemProps } from '../../../renderer/layout-props.ts';
import { useSize } from '../../../renderer/use-size.ts';
import { useDisplay } from '../../../runtime/runtime.ts';
import { useFont, useTheme } from '../../../theme/theme-context.tsx';
import { Column, Row } from '../../layout/box.tsx';
import { Label } from '../../layout/label.tsx';
import { Overlay } from '../../overlay/overlay.tsx';
import { KEY_GAP } from './keys.tsx';
import type { EntryProps } from './use-entry.ts';

/** Where an editor's keys begin on the screen, and whether another overlay covers the header above them. */
export interface KeysPlace {
  readonly top: number;
  readonly covered: boolean;
}

export const KeysPlaceContext: Context<KeysPlace | undefined> = createContext<KeysPlace | undefined>(undefined);

interface EntryHeaderProps extends Pick<EntryProps, 'title' | 'hint'> {
  refusal: string | undefined;
  /** Gives the line that shows the edit. */
  children(size: Pick<ItemProps, 'width' | 'height'>): ReactNode;
}

const LINE_HEIGHT = 34;
// Above any banner: the operator must see what is being entered.
const FLOATING_PRIORITY = 1e6;

/**
 * The top of a keypad or keyboard: what is being edited, the text so far, and why it was refused. Its height is fixed,
 * so that the keys never move. When it is covered or too small for a reason, it floats above the keys, across the screen.
 */
export function EntryHeader({ title, hint, refusal, children }: EntryHeaderProps): ReactNode {
  const { spacing, radius } = useTheme();
  const font = useFont('small');
  const screen = useDisplay();
  const place = use(KeysPlaceContext);
  const [size, onLayout] = useSize();
  const said = refusal ?? hint;
  const needed = refusal ? textWidth(font, refusal) + (title ? textWidth(font, title) + spacing : 0) + 4 : 0;
  const floats = place !== undefined && (place.covered || needed > (size?.width ?? Infinity));
  const name = (
    <Label font={font} color="textMuted" flexGrow={floats ? 0 : 1} wrap={false} hidden={floats && !title}>
      {title}
    </Label>
  );
  const remark = (
    <Label
      role={refusal ? 'alert' : 'text'}
      font={font}
      color={refusal ? 'danger' : 'textMuted'}
      flexShrink={floats ? 1 : 0}
      hidden={floats && !said}
    >
      {said}
    </Label>
  );
  const rowHeight = Math.max(16, font.height);
  return (
    <Column height={rowHeight + KEY_GAP + LINE_HEIGHT} gap={KEY_GAP} onLayout={onLayout}>
      {floats ? (
        <Overlay
          priority={FLOATING_PRIORITY}
          position="absolute"
          left={2}
          right={2}
          bottom={screen.height - place.top - KEY_GAP / 2}
          maxHeight={place.top + KEY_GAP / 2}
          flexDirection="row"
          alignItems="center"
          gap={spacing}
          padding={1}
          paddingStart={spacing}
          radius={radius}
          borderColor="outline"
        >
          <Column flex={1} maxHeight="100%">
            {name}
            {remark}
          </Column>
          {children({ width: refusal ? '35%' : '55%', height: LINE_HEIGHT - 4 })}
        </Overlay>
      ) : (
        <>
          <Row gap={spacing} paddingX={2} height={rowHeight}>
            {name}
            {remark}
          </Row>
          {children({ height: LINE_HEIGHT })}
        </>
      )}
    </Column>
  );
}
