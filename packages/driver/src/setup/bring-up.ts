import { PollTimeoutError } from '../bus/framing.ts';
import type { Batch } from '../chip/batch.ts';
import type { Send } from '../chip/chip.ts';
import { ChipState } from '../chip/chip-state.ts';
import { type LayerSetup, layerRegisters } from '../chip/layers.ts';
import type { Panel } from '../chip/panels.ts';
import { bytesPerPixel, LAYER_FORMAT } from '../chip/pixel-formats.ts';
import { PRODUCT_CODE } from '../chip/registers.ts';
import { startUp, switchPanel } from '../chip/start-up.ts';
import { BLITTER_COMMANDS, type BlitterCommand, type BlitterSupport, tryCommand } from './blitter-trial.ts';
import { findChip } from './find-chip.ts';
import { tryBusyFlag, tryLowByteWrite } from './quirk-trials.ts';

/** What a chip turned out to be able to do. */
export interface ChipReport {
  readonly productCode: number;
  /** The blitter commands that work while the panel is on. */
  readonly blitter: BlitterSupport;
  /** Those that also work while it is off. */
  readonly blitterWithPanelOff: BlitterSupport;
  readonly warnings: string[];
}

function support(working: readonly BlitterCommand[]): BlitterSupport {
  const has = (command: BlitterCommand): boolean => working.includes(command);
  return { fill: has('fill'), move: has('move'), moveBackwards: has('moveBackwards'), expand: has('expand') };
}

function warningsAbout(productCode: number, failed: readonly BlitterCommand[]): string[] {
  const warnings: string[] = [];
  const code = `0x${productCode.toString(16).padStart(4, '0')}`;
  if (productCode !== PRODUCT_CODE) warnings.push(`the chip's product code is ${code}, not the S1D13781's 0x0050`);
  if (failed.length === BLITTER_COMMANDS.length)
    warnings.push('the chip has no working blitter (an S1D13L01 has none), so all pixels go over the bus');
  else if (failed.length > 0) warnings.push(`blitter commands that failed their trial go unused: ${failed.join(', ')}`);
  return warnings;
}

function quirkWarnings({ keepsHighByte, earlyStatusReads }: ChipState): string[] {
  return [
    ...(keepsHighByte ? [] : ["a register's high byte is lost when its low byte is written, so both are always sent"]),
    ...(earlyStatusReads > 0 ? ["the blitter's busy flag comes late, so its first status reads are discarded"] : []),
  ];
}

async function stateOf(send: Send): Promise<ChipState> {
  let state = new ChipState();
  await send((batch) => {
    state = batch.state;
  });
  return state;
}

/**
 * Finds the chip, starts it, and tries its registers and each blitter command. It leaves the chip running with the panel
 * off and the top of the main layer overwritten. Rejects with a `BusError` if no chip answers.
 */
export async function bringUp(send: Send, panel: Panel, main: LayerSetup): Promise<ChipReport> {
  const productCode = await findChip(send);
  const state = await stateOf(send);
  await tryLowByteWrite(send, state);
  const start = (batch: Batch): void => startUp(batch, panel, main);
  // An all-black look-up table lets the panel be on without showing what memory holds.
  const showBlack = (batch: Batch): void => {
    batch.writeLut('main', 0, new Array<number>(256).fill(0));
    batch.setRegisters(layerRegisters('main', { ...main, format: LAYER_FORMAT.lut8 }));
    switchPanel(batch, panel, true);
  };
  const working = async (commands: readonly BlitterCommand[], panelOn: boolean): Promise<BlitterCommand[]> => {
    const passed: BlitterCommand[] = [];
    const restartIfHung = async (error: unknown): Promise<false> => {
      if (!(error instanceof PollTimeoutError)) throw error;
      // Only a reset of the whole chip is sure to free a blitter that hangs.
      await send(start);
      if (panelOn) await send(showBlack);
      return false;
    };
    await tryBusyFlag(send, state, panel, main).catch(restartIfHung);
    for (const command of commands)
      if (await tryCommand(send, command, main.address, bytesPerPixel(main.format)).catch(restartIfHung))
        passed.push(command);
    return passed;
  };

  await send(start);
  const withPanelOff = await working(BLITTER_COMMANDS, false);
  const usable = [...withPanelOff];
  const failed = (): BlitterCommand[] => BLITTER_COMMANDS.filter((command) => !usable.includes(command));
  if (failed().length > 0) {
    await send(showBlack);
    usable.push(...(await working(failed(), true)));
    await send((batch) => {
      switchPanel(batch, panel, false);
      batch.setRegisters(layerRegisters('main', main));
    });
  }
  return {
    productCode,
    blitter: support(usable),
    blitterWithPanelOff: support(withPanelOff),
    warnings: [...warningsAbout(productCode, failed()), ...quirkWarnings(state)],
  };
}
