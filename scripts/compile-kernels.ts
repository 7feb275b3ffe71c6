import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** It is committed, so that the source runs with no build. */
const OUTPUT: URL = new URL('../packages/scene/src/pixels/simd.generated.ts', import.meta.url);
const FOLDER: string = fileURLToPath(new URL('../packages/scene/assembly/', import.meta.url));
const FLAGS: readonly string[] = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noExportMemory'];

function fingerprint(): string {
  const sources = readdirSync(FOLDER)
    .sort()
    .map((name) => readFileSync(FOLDER + name, 'utf8').replaceAll('\r', ''));
  return createHash('sha256')
    .update([...FLAGS, ...sources].join('\n'))
    .digest('hex')
    .slice(0, 16);
}

async function compile(pixelBytes: number): Promise<string> {
  const { default: asc } = await import('assemblyscript/asc');
  let module: Uint8Array = new Uint8Array();
  const { error, stderr } = await asc.main(
    ['index.ts', '--baseDir', FOLDER, '--use', `PIXEL_BYTES=${pixelBytes}`, '--outFile', 'kernels.wasm', ...FLAGS],
    {
      writeFile(_name, contents): void {
        module = contents as Uint8Array;
      },
    },
  );
  if (error) throw new Error(`the pixel loops do not compile:\n${stderr.toString()}`);
  return Buffer.from(module).toString('base64');
}

/** Whether the scene's SIMD pixel loops were built from their source as it is now. */
export function kernelsAreCurrent(): boolean {
  return existsSync(OUTPUT) && readFileSync(OUTPUT, 'utf8').includes(fingerprint());
}

/** Builds them, which takes some seconds. */
export async function compileKernels(): Promise<void> {
  const lines: string[] = [];
  for (const pixelBytes of [1, 2, 4]) lines.push(`  ${pixelBytes}: '${await compile(pixelBytes)}',\n`);
  writeFileSync(
    OUTPUT,
    `// Built by \`npm run kernels\` from packages/scene/assembly at ${fingerprint()}. Do not edit.\n\n` +
      '/** A WebAssembly module in base64 for each size of pixel. */\n' +
      `export const SIMD_MODULES: Readonly<Record<1 | 2 | 4, string>> = {\n${lines.join('')}};\n`,
  );
}
