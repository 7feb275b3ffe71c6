/** @jsxRuntime automatic */
import { Box, Button, Dialog, NumberField, Overlay, Row, Switch, Toast, useControl } from 'blitkit/widgets';
import type { ReactNode } from 'react';

/** What the machine, rather than the operator, decides about the screen. */
export interface PanelState {
  readonly pads: readonly number[];
  readonly disabled: number;
  readonly pump: boolean;
  readonly settings: boolean;
  readonly dialog: boolean;
  readonly banner: boolean;
  readonly toast: boolean;
}

/** What the panel's controls call. */
export interface PanelHandlers {
  /** A control that is known by its colour has acted. */
  acted(color: string): void;
  held(id: number, down: boolean): void;
  focused(id: number | undefined): void;
  padPressed(id: number): void;
  write(name: string): Promise<void>;
  confirm(): Promise<void>;
  cancel(): void;
}

export const PADS = 8;
/** The pump's row is this colour, from the left edge, for each value that it shows. */
export const pumpColor = (on: boolean): string => (on ? '#00ff00' : '#ffff00');
/** Exact in RGB565, and in no theme. */
export const padColor = (id: number): string =>
  `#${(8 * (id % 4)).toString(16).padStart(2, '0')}${id < 4 ? '00' : '04'}ff`;

function Pad({ id, disabled, on }: { id: number; disabled: boolean; on: PanelHandlers }): ReactNode {
  const control = useControl({
    disabled,
    focusRing: false,
    onFocus: () => on.focused(id),
    onBlur: () => on.focused(undefined),
    onPressIn() {
      on.held(id, true);
      on.acted(padColor(id));
    },
    onPressOut: () => on.held(id, false),
    onPress: () => on.padPressed(id),
  });
  return <Box flex={1} minHeight={44} control={control} background={disabled ? 'controlDisabled' : padColor(id)} />;
}

/** A screen on which the pixel under a finger tells what the operator saw there. */
export function SlowPanel({ state, on }: { state: PanelState; on: PanelHandlers }): ReactNode {
  const pad = (id: number): ReactNode => <Pad key={id} id={id} disabled={id === state.disabled} on={on} />;
  const switchPump = (next: boolean): Promise<void> => {
    if (next !== state.pump) on.acted(pumpColor(!next));
    return on.write('Pump');
  };
  return (
    <>
      <Row flex={1}>{state.pads.map(pad)}</Row>
      <Box hidden={!state.settings}>
        <Box background={pumpColor(state.pump)} paddingX={8}>
          <Switch value={state.pump} onChange={switchPump} />
        </Box>
        <NumberField label="Level" value={1} onChange={() => on.write('Level')} />
      </Box>
      {state.settings || <Button onPress={() => on.write('Start')}>Start</Button>}
      <Dialog open={state.dialog} title="Sure?" timeout={2000} onConfirm={on.confirm} onClose={on.cancel}>
        {pad(PADS - 2)}
      </Dialog>
      <Overlay open={state.banner} placement="top" width="100%" priority={30}>
        {pad(PADS - 1)}
      </Overlay>
      <Toast open={state.toast}>Saved</Toast>
    </>
  );
}
