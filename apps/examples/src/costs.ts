// What the drawing calls of Epson's API put on the bus. Run: npx tsx apps/examples/src/costs.ts
import { builtInFont, Emulator, type EmulatorModel, S1d13781Gfx } from 'blitkit/driver';

const { window_Main } = S1d13781Gfx;
const FONT = builtInFont('Ascii9x13');
const TEXT = 'Pressure 51.2 bar, flow 17 l/min';

const CALLS: Readonly<Record<string, (lcd: S1d13781Gfx) => Promise<unknown>>> = {
  '`fillWindow`': (lcd) => lcd.fillWindow(window_Main, 0x203040),
  '`drawRect`, 300x200': (lcd) => lcd.drawRect(window_Main, 9, 9, 300, 200, 0xffffff),
  '`drawLine`, 480 across and 10 down': (lcd) => lcd.drawLine(window_Main, 0, 0, 479, 9, 0xffffff),
  '`drawLine`, corner to corner': (lcd) => lcd.drawLine(window_Main, 0, 0, 479, 271, 0xffffff),
  '`drawText`, 32 characters of 9x13': (lcd) => lcd.drawText(window_Main, FONT, TEXT, 9, 9, 0, 0xffffff, 0, false),
  'the same, transparent': (lcd) => lcd.drawText(window_Main, FONT, TEXT, 9, 9, 0, 0xffffff, null, false),
  '`copyArea`, 400x200': (lcd) => lcd.copyArea(window_Main, window_Main, { x: 0, y: 0, w: 400, h: 200 }, 5, 5),
};

async function cost(model: EmulatorModel, call: (lcd: S1d13781Gfx) => Promise<unknown>): Promise<string> {
  const lengths: number[] = [];
  // Blits take no time, so that each wait for the blitter is one read.
  const lcd = new S1d13781Gfx(
    new Emulator({ strict: true, model, blitMicros: () => 0, onTransaction: (sent) => lengths.push(sent.length) }),
  );
  await lcd.begin();
  lengths.length = 0;
  await call(lcd);
  return `${lengths.reduce((sum, length) => sum + length, 0).toLocaleString('en')} (${lengths.length})`;
}

console.log('| call | S1D13781 | without a blitter |\n| --- | ---: | ---: |');
for (const [name, call] of Object.entries(CALLS))
  console.log(`| ${name} | ${await cost('s1d13781', call)} | ${await cost('s1d13l01', call)} |`);
