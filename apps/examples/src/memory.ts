// Memory access with Epson's API. Run: npx tsx apps/examples/src/memory.ts --frames out
import { S1d13781, toRgb565, VIDEO_MEMORY_BYTES } from 'blitkit/driver';
import { hex, type Output, runIfMain } from './run-example.ts';

/** Writes a pattern over the memory that the main layer leaves spare, and reads it back. */
async function testSpareMemory(lcd: S1d13781, output: Output, start: number): Promise<void> {
  await lcd.memWriteWord(start, 0x1234);
  output.print(
    `the word 0x1234 is stored as ${hex(await lcd.memReadByte(start), 2)} ${hex(await lcd.memReadByte(start + 1), 2)}`,
  );
  await lcd.memWriteByte(start + 1, 0xab);
  output.print(`with a new high byte it reads ${hex(await lcd.memReadWord(start), 4)}`);

  const written = Uint8Array.from({ length: VIDEO_MEMORY_BYTES - start }, (_, i) => i % 251);
  await lcd.memBurstWriteBytes(start, written, written.length);
  const found = await lcd.memBurstReadBytes(start, written.length);
  output.print(`${written.length} spare bytes tested, ${written.filter((byte, i) => byte !== found[i]).length} wrong`);
}

export async function memory(lcd: S1d13781, output: Output): Promise<void> {
  await lcd.begin({ colorDepth: S1d13781.format_RGB_565 });
  const [width, height, stride] = [lcd.lcdGetWidth(), lcd.lcdGetHeight(), lcd.lcdGetStride()];
  await testSpareMemory(lcd, output, stride * height);

  // At 16 bpp a word is a pixel. The row is copied at each call, so it can be reused without waiting.
  const row = new Uint16Array(width);
  const writes: Promise<void>[] = [];
  for (let y = 0; y < height / 2; y++) {
    for (let x = 0; x < width; x++) row[x] = toRgb565((((x * 255) / width) << 16) | (((y * 510) / height) << 8) | 0x80);
    writes.push(lcd.memBurstWriteWords(y * stride, row, width));
  }
  await Promise.all(writes);
  await output.look('written');

  for (let y = 0; y < height / 2; y++) {
    await lcd.memBurstReadWords(y * stride, row, width);
    await lcd.memBurstWriteWords((height - 1 - y) * stride, row, width);
  }
  await output.look('mirrored');
}

await runIfMain(import.meta.url, memory);
