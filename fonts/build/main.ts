import { fileURLToPath } from 'node:url';
import { messageOf } from '@blitkit/core';
import { writeUserFile } from '@blitkit/core/node';
import { buildFontFiles } from './build-fonts.ts';

try {
  const files = buildFontFiles();
  for (const [path, bytes] of files)
    await writeUserFile(fileURLToPath(new URL(`../../${path}`, import.meta.url)), bytes);
  console.log(`Built ${files.size} files from fonts/art.`);
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
