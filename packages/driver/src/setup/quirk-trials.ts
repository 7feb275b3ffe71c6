import type { Send } from '../chip/chip.ts';
import type { ChipState } from '../chip/chip-state.ts';
import type { LayerSetup } from '../chip/layers.ts';
import type { Panel } from '../chip/panels.ts';
import { bytesPerPixel } from '../chip/pixel-formats.ts';
import { BLIT, REG } from '../chip/registers.ts';
import { registerValues } from './find-chip.ts';

// Enough for the blit to outlast the status reads, even at 100 pixels a microsecond on a Pi.
const TRIAL_PIXELS = 16_384;
// One driver discards two reads, so this allows for a flag that is later still.
const STATUS_READS = 4;

/**
 * Finds out whether a register's high byte survives a write of the low one. Straight after a reset only. The write in
 * between shows a chip that takes the high byte from a latch that all registers share.
 */
export async function tryLowByteWrite(send: Send, state: ChipState): Promise<void> {
  const [answer] = await send((batch) => {
    batch.writeRegister(REG.PLL_DIVIDER, 0x2a5);
    batch.writeRegister(REG.PLL_MULTIPLIER, 0x15a);
    batch.writeLowByte(REG.PLL_DIVIDER, 0x3c);
    batch.readRegisters(REG.PLL_DIVIDER);
  });
  state.keepsHighByte = (registerValues(answer)[0] & 0x3ff) === 0x23c;
}

/** Fills the top of the main layer, and finds out whether the status shows idle before it shows busy. */
export async function tryBusyFlag(send: Send, state: ChipState, panel: Panel, main: LayerSetup): Promise<void> {
  const { width } = panel;
  const height = Math.min(panel.height, Math.ceil(TRIAL_PIXELS / width));
  const area = { bytesPerPixel: bytesPerPixel(main.format), destination: main.address, pitch: width, width, height };
  const answers = await send((batch) => {
    batch.blit({ kind: 'fill', ...area, color: 0 });
    for (let read = 0; read < STATUS_READS; read++) batch.readRegisters(REG.BLIT_STATUS);
    batch.waitForBlitter();
  });
  const firstBusy = answers.findIndex(([status]) => status & BLIT.busy);
  // How late the flag is may vary from blit to blit.
  if (firstBusy > 0) state.earlyStatusReads = Math.max(state.earlyStatusReads, firstBusy + 1);
}
