import type { Batch } from './batch.ts';
import type { RegisterValue } from './blit.ts';
import { type LayerSetup, layerRegisters } from './layers.ts';
import type { Panel } from './panels.ts';
import { DISPLAY, OPAQUE, PIP_EFFECT, PLL, POWER, REG, RESET_MICROS, SOFT_RESET } from './registers.ts';

// Lock takes about 3 ms, but one board needed 250 ms after a cold start.
const PLL_TIMEOUT_MICROS = 500_000;

const GPIO_DEFAULTS: readonly RegisterValue[] = [
  [REG.GPIO_DIRECTION, 0],
  [REG.GPIO_STATE, 0],
  [REG.GPIO_PULL_DOWN, 0x0e],
];

/** Resets the chip and sets it running with the panel still off, so that memory can be painted before it is seen. */
export function startUp(batch: Batch, panel: Panel, main: LayerSetup): void {
  const { registers } = panel;
  batch.writeRegister(REG.RESET, SOFT_RESET);
  batch.delay(RESET_MICROS);
  batch.writeRegister(REG.POWER, POWER.off);
  batch.writeRegister(REG.PLL_CONTROL, 0);
  batch.writeRegister(REG.PLL_DIVIDER, registers[REG.PLL_DIVIDER]);
  batch.writeRegister(REG.PLL_MULTIPLIER, registers[REG.PLL_MULTIPLIER]);
  batch.writeRegister(REG.PLL_CONTROL, PLL.enable);
  batch.poll(REG.PLL_CONTROL, PLL.locked, PLL.locked, PLL_TIMEOUT_MICROS, 'the PLL to lock');
  batch.writeRegister(REG.CLOCK_DIVIDER, registers[REG.CLOCK_DIVIDER]);
  batch.writeRegister(REG.POWER, POWER.memoryOn);
  const withPanelOff = { ...registers, [REG.DISPLAY]: (registers[REG.DISPLAY] ?? 0) & ~DISPLAY.panelOn };
  batch.setRegisters(
    Object.entries(withPanelOff)
      .map(([index, value]): RegisterValue => [Number(index), value])
      .filter(([index]) => index >= REG.PANEL_TYPE && index <= REG.TE_LINE),
  );
  batch.setRegisters(layerRegisters('main', main));
  batch.setRegisters([
    [REG.PIP_EFFECT, PIP_EFFECT.off],
    [REG.PIP_ALPHA, OPAQUE],
    [REG.PIP_KEY_ENABLE, 0],
  ]);
  batch.setRegisters(GPIO_DEFAULTS.map(([index, value]) => [index, registers[index] ?? value]));
  batch.writeRegister(REG.POWER, POWER.running);
}

/** Turns the panel on, once any running blit has ended, or off. */
export function switchPanel(batch: Batch, panel: Panel, on: boolean): void {
  const others = (panel.registers[REG.DISPLAY] ?? 0) & ~DISPLAY.panelOn;
  if (on) batch.waitForBlitter();
  batch.setRegisters([[REG.DISPLAY, on ? others | DISPLAY.panelOn : others]]);
}
