// Register access with Epson's API. Run: npx tsx apps/examples/src/registers.ts --frames out
import {
  REG2A_VNDP,
  REG02_PROD_CODE,
  REG12_PLL_1,
  REG14_PLL_2,
  REG16_INTCLK,
  REG22_DISP_SET,
  REG24_HDISP,
  REG26_HNDP,
  REG28_VDISP,
  REG40_MAIN_SET,
  REG46_MAIN_WIDTH,
  REG48_MAIN_HEIGHT,
  REGD0_GPIO_CONFIG,
  S1d13781Gfx,
} from 'blitkit/driver';
import { hex, type Output, runIfMain } from './run-example.ts';

const INPUT_CLOCK_HZ = 1_000_000;
const PANEL_ENABLE = 0x0001;
const ROTATION_BITS = 0x0018;

async function printTimings(lcd: S1d13781Gfx, output: Output): Promise<void> {
  const factor = async (index: number): Promise<number> => ((await lcd.regRead(index)) & 0x3ff) + 1;
  const pixelHz =
    ((INPUT_CLOCK_HZ / (await factor(REG12_PLL_1))) * (await factor(REG14_PLL_2))) / (await factor(REG16_INTCLK));
  const [width, height] = [8 * (await lcd.regRead(REG24_HDISP)), await lcd.regRead(REG28_VDISP)];
  const clocksPerFrame = (width + (await lcd.regRead(REG26_HNDP))) * (height + (await lcd.regRead(REG2A_VNDP)));
  output.print(
    `panel ${width}x${height}, pixel clock ${pixelHz / 1e6} MHz, ${(pixelHz / clocksPerFrame).toFixed(1)} frames a second`,
  );
}

export async function registers(lcd: S1d13781Gfx, output: Output): Promise<void> {
  await lcd.begin();
  output.print(`product code ${hex(await lcd.regRead(REG02_PROD_CODE), 4)}`);
  await printTimings(lcd, output);

  // All pins are inputs already; writing that again is harmless on any board.
  await lcd.regWrite(REGD0_GPIO_CONFIG, 0x0000);
  output.print(`GPIO directions ${hex(await lcd.regRead(REGD0_GPIO_CONFIG), 4)}`);

  // regModify changes one field and keeps the rest. Getters and drawing follow it.
  output.print(`REG[40h] is now ${hex(await lcd.regModify(REG40_MAIN_SET, ROTATION_BITS, 1 << 3), 4)}`);
  const size = `${await lcd.regRead(REG46_MAIN_WIDTH)}x${await lcd.regRead(REG48_MAIN_HEIGHT)}`;
  output.print(`main layer ${size} at ${lcd.lcdGetRotation()} degrees`);
  await lcd.drawPattern(S1d13781Gfx.window_Main, S1d13781Gfx.patternVertBars, 100);
  await output.look('rotated');

  await lcd.regClearBits(REG22_DISP_SET, PANEL_ENABLE);
  await output.look('panel-off');
  await lcd.regSetBits(REG22_DISP_SET, PANEL_ENABLE);
  await output.look('panel-on');
}

await runIfMain(import.meta.url, registers);
