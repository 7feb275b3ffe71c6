// Every drawing call and PIP effect of Epson's API. Run: npx tsx apps/examples/src/tour.ts --frames out
import { builtInFont, S1d13781Gfx, toRgb565 } from 'blitkit/driver';
import { hex, type Output, runIfMain } from './run-example.ts';

const { window_Main, window_Pip } = S1d13781Gfx;
// Colours are raw pixel values, and both layers are RGB565 here.
const [NAVY, SLATE, WHITE, GREY, BLUE, GREEN, AMBER, RED, KEY] = [
  0x101820, 0x283848, 0xffffff, 0x90a0b0, 0x20a0f0, 0x30d080, 0xffb020, 0xf04040, 0xff00ff,
].map(toRgb565);
const LARGE = builtInFont('Ascii9x13');
const SMALL = builtInFont('Ascii7x11p');
const PARAGRAPH =
  'Calls run in the order made, awaited or not. Text wraps at spaces and after hyphens, as in well-known sketches.\n' +
  'A line break starts a new line.';

async function patterns(lcd: S1d13781Gfx, output: Output): Promise<void> {
  await lcd.drawPattern(window_Main, S1d13781Gfx.patternRgbHorizBars, 75);
  await output.look('horizontal-bars');
  await lcd.drawPattern(window_Main, S1d13781Gfx.patternRgbHorizGradient, 100);
  await output.look('gradients');
  await lcd.drawPattern(window_Main, S1d13781Gfx.patternVertBars, 75);
  await output.look('vertical-bars');
}

async function shapes(lcd: S1d13781Gfx, output: Output): Promise<void> {
  await lcd.fillWindow(window_Main, NAVY);
  await lcd.drawFilledRect(window_Main, 0, 0, lcd.lcdGetWidth(), 24, BLUE);
  const title = "A tour of Epson's API";
  await lcd.drawText(
    window_Main,
    LARGE,
    title,
    (lcd.lcdGetWidth() - lcd.getTextWidth(LARGE, title)) / 2,
    6,
    0,
    NAVY,
    null,
    false,
  );
  for (const [i, name] of ['drawLine', 'drawRect', 'drawPixel', 'copyArea'].entries()) {
    await lcd.drawFilledRect(window_Main, 8 + 118 * i, 32, 110, 112, SLATE);
    await lcd.drawText(window_Main, SMALL, name, 14 + 118 * i, 129, 0, GREY, SLATE, false);
  }
  for (let step = 0; step <= 8; step++) await lcd.drawLine(window_Main, 19, 37 + 11 * step, 19 + 11 * step, 125, GREEN);
  for (let step = 0; step < 6; step++)
    await lcd.drawRect(
      window_Main,
      134 + 7 * step,
      38 + 7 * step,
      94 - 14 * step,
      86 - 14 * step,
      step % 2 ? AMBER : RED,
    );
  for (let x = 0; x < 96; x++) await lcd.drawPixel(window_Main, 251 + x, 81 + Math.round(36 * Math.sin(x / 8)), WHITE);
  await lcd.copyArea(window_Main, window_Main, { x: 14, y: 80, w: 48, h: 46 }, 366, 36);
  await lcd.copyArea(window_Main, window_Main, { x: 181, y: 81, w: 48, h: 44 }, 418, 80);
  output.print(`getPixel(0, 0) = ${hex(await lcd.getPixel(window_Main, 0, 0), 4)}`);
  await output.look('shapes');
}

async function text(lcd: S1d13781Gfx, output: Output): Promise<void> {
  const { count, linesDrawn } = await lcd.drawMultiLineText(
    window_Main,
    SMALL,
    PARAGRAPH,
    8,
    156,
    228,
    WHITE,
    null,
    true,
  );
  output.print(`drawMultiLineText: ${count} characters on ${linesDrawn} lines of ${lcd.getFontHeight(SMALL)} pixels`);
  await lcd.drawTextW(window_Main, builtInFont('Latin6x10'), ' 23.5 °C ±2 µA ', 8, 226, 0, NAVY, AMBER, false);
  const long = 'Cropped at a word boundary, here';
  output.print(
    `measureText: ${lcd.measureText(LARGE, long, 228, true).count} characters of ${lcd.getFontName(LARGE)} fit`,
  );
  await lcd.drawText(window_Main, LARGE, long, 8, 246, 228, GREEN, 0, true);
  await output.look('text');
}

async function pipWindow(lcd: S1d13781Gfx, output: Output): Promise<void> {
  await lcd.pipSetColorDepth(S1d13781Gfx.format_RGB_565);
  await lcd.pipSetStartAddress(lcd.lcdGetStride() * lcd.lcdGetHeight());
  await lcd.pipSetupWindow(256, 164, 208, 88);
  await lcd.clearWindow(window_Pip);
  await lcd.drawRect(window_Pip, 0, 0, lcd.pipGetWidth(), lcd.pipGetHeight(), WHITE);
  await lcd.drawText(window_Pip, LARGE, 'PIP window', 10, 10, 0, WHITE, null, false);
  await lcd.copyArea(window_Main, window_Pip, { x: 157, y: 57, w: 48, h: 48 }, 10, 30);
  await lcd.drawFilledRect(window_Pip, 128, 12, 68, 64, KEY);
  await lcd.pipSetDisplayMode(S1d13781Gfx.pipNormal);
  await output.look('pip');
  await lcd.pipSetTransColor(0xff00ff);
  await lcd.pipEnableTransparency(true);
  await lcd.pipSetPosition(40, 60);
  await output.look('key-colour');
  await lcd.pipSetAlphaBlendRatio(60);
  await output.look('blend');
  await lcd.pipSetAlphaBlendRatio(100);
}

async function pipEffects(lcd: S1d13781Gfx, output: Output): Promise<void> {
  await lcd.pipSetFadeRate(30);
  await lcd.pipSetDisplayMode(S1d13781Gfx.pipBlink1);
  await lcd.delay(1750);
  await output.look('blink');
  await lcd.pipSetDisplayMode(S1d13781Gfx.pipBlink2);
  await lcd.delay(1750);
  await output.look('blink-inverted');
  await lcd.pipSetFadeRate(2);
  await lcd.pipSetAlphaBlendStep(2);
  await lcd.pipSetDisplayMode(S1d13781Gfx.pipFadeOut);
  output.print(`faded out: ${await lcd.pipWaitForFade(3000)}`);
  await lcd.pipSetDisplayMode(S1d13781Gfx.pipFadeIn);
  output.print(`faded in: ${await lcd.pipWaitForFade(3000)}`);
  await lcd.pipSetDisplayMode(S1d13781Gfx.pipContinuous);
  await lcd.delay(2600);
  await output.look('continuous-fade');
  await lcd.pipSetDisplayMode(S1d13781Gfx.pipDisabled);
  await output.look('pip-hidden');
}

export async function tour(lcd: S1d13781Gfx, output: Output): Promise<void> {
  // At 24 bpp the main layer would leave no room for a PIP window.
  const { warnings } = await lcd.begin({ colorDepth: S1d13781Gfx.format_RGB_565 });
  for (const warning of warnings) output.print(`warning: ${warning}`);
  for (const part of [patterns, shapes, text, pipWindow, pipEffects]) await part(lcd, output);
}

await runIfMain(import.meta.url, tour);
