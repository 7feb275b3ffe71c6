import { type FC, memo, type ReactNode } from 'react';
import { useLocale } from '../../../locale/locale.tsx';
import { Button } from '../../button/button.tsx';
import { Sign } from '../../button/sign.tsx';
import { Icon } from '../../icon/icon.tsx';
import { maskOf } from '../../icon/mask-art.ts';
import { Box } from '../../layout/box.tsx';
import type { TrendNavigation } from './use-trend-view.ts';

interface ToolbarProps {
  /** Always the latest, so that the buttons need not be rendered again for each sample. */
  readonly view: { readonly current: TrendNavigation };
  readonly held: boolean;
  readonly vertical: boolean;
  readonly disabled: boolean | undefined;
}

const POINTER = [1, 2, 3, 4, 5, 6, 7, 6, 5, 4, 3, 2, 1];
const LEFT = maskOf(POINTER.map((length) => '#'.repeat(length).padStart(7, '.')).join(' '));
const RIGHT = maskOf(POINTER.map((length) => '#'.repeat(length).padEnd(7, '.')).join(' '));
/** The share of the span that a press pans by. */
const PAN = 1 / 4;

/** Pan, zoom and the way back to live. The first four stay enabled at their ends, so that the encoder keeps its place. */
export const Toolbar: FC<ToolbarProps> = memo(function Toolbar({ view, held, vertical, disabled }): ReactNode {
  const { words } = useLocale();
  const button = vertical ? { flex: 1, minHeight: 0, disabled } : { flex: 1, minWidth: 0, disabled };
  const pan = (direction: number): void => view.current.panTo(view.current.end + direction * PAN * view.current.span);
  return (
    <Box role="toolbar" direction="ltr" flexDirection={vertical ? 'column' : 'row'} gap={4}>
      <Button {...button} name={words.earlier} repeat onPress={() => pan(-1)}>
        <Icon mask={LEFT} />
      </Button>
      <Button {...button} name={words.later} repeat onPress={() => pan(1)}>
        <Icon mask={RIGHT} />
      </Button>
      <Button {...button} name={words.zoomOut} onPress={() => view.current.zoomOut?.()}>
        <Sign name="minus" />
      </Button>
      <Button {...button} name={words.zoomIn} onPress={() => view.current.zoomIn?.()}>
        <Sign name="plus" />
      </Button>
      <Button
        {...button}
        flex={vertical ? 1 : undefined}
        flexGrow={vertical ? undefined : 0.25}
        paddingX={8}
        disabled={disabled || !held}
        onPress={() => view.current.goLive?.()}
      >
        {words.live}
      </Button>
    </Box>
  );
});
