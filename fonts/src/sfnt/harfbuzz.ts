// HarfBuzz, from the WebAssembly file of harfbuzzjs. That package's own wrapper loads only asynchronously, and text is
// measured in the middle of a layout, so this calls the C interface itself.
import { BlitkitError } from '@blitkit/core';
import { readAssetNow } from '#font-platform';
import type { Direction } from '../model/font.ts';

/** A glyph as HarfBuzz places it, in font units with y up. */
export interface PositionedGlyph {
  readonly id: number;
  /** The index of its cluster's first UTF-16 unit. */
  readonly cluster: number;
  readonly advance: number;
  readonly x: number;
  readonly y: number;
}

type FunctionName =
  | 'malloc'
  | 'free'
  | '__wasm_call_ctors'
  | 'hb_shape'
  | 'hb_language_from_string'
  | `hb_${'blob' | 'face' | 'font'}_${'create' | 'destroy'}`
  | 'hb_font_set_variations'
  | `hb_buffer_${'create' | 'reset' | 'add_utf16' | 'set_direction' | 'set_language' | 'set_flags'}`
  | `hb_buffer_${'guess_segment_properties' | 'get_length' | 'get_glyph_infos' | 'get_glyph_positions'}`;
type Library = Readonly<Record<FunctionName, (...values: number[]) => number>> & {
  readonly memory: WebAssembly.Memory;
};

const PAGE_BYTES = 65_536;
const MEMORY_MODE_WRITABLE = 2;
const DIRECTIONS = { ltr: 4, rtl: 5 } as const;
const REMOVE_DEFAULT_IGNORABLES = 8;
const WEIGHT_AXIS = 0x77676874;
/** hb_glyph_info_t and hb_glyph_position_t are both five 32-bit words. */
const RECORD_WORDS = 5;

let loaded: { readonly hb: Library; readonly buffer: number } | undefined;

function instantiate(): Library {
  const file = readAssetNow(new URL('harfbuzzjs/dist/harfbuzz.wasm', import.meta.url));
  const module = new WebAssembly.Module(file as Uint8Array<ArrayBuffer>);
  const growHeap = (bytes: number): boolean => {
    try {
      return hb.memory.grow(Math.ceil(((bytes >>> 0) - hb.memory.buffer.byteLength) / PAGE_BYTES)) >= 0;
    } catch {
      return false;
    }
  };
  // All that it imports besides are ways to abort.
  const abort = (): never => {
    throw new BlitkitError('the text shaper has stopped');
  };
  const imports: Record<string, WebAssembly.ModuleImports> = {};
  for (const { module: from, name } of WebAssembly.Module.imports(module))
    imports[from] = { ...imports[from], [name]: name === 'emscripten_resize_heap' ? growHeap : abort };
  const hb = new WebAssembly.Instance(module, imports).exports as Library;
  hb.__wasm_call_ctors();
  return hb;
}

function library(): NonNullable<typeof loaded> {
  if (!loaded) {
    const hb = instantiate();
    loaded = { hb, buffer: hb.hb_buffer_create() };
  }
  return loaded;
}

function copyIn(hb: Library, { buffer, byteOffset, byteLength }: ArrayBufferView): number {
  const pointer = hb.malloc(byteLength);
  if (pointer === 0) throw new BlitkitError(`the text shaper has no room for ${byteLength} bytes`);
  new Uint8Array(hb.memory.buffer).set(new Uint8Array(buffer, byteOffset, byteLength), pointer);
  return pointer;
}

function withCopy(hb: Library, data: ArrayBufferView, use: (pointer: number) => void): void {
  const pointer = copyIn(hb, data);
  use(pointer);
  hb.free(pointer);
}

/** WebAssembly's memory is not collected, so a font's is freed when its `Shaper` is. */
const collected = new FinalizationRegistry<{ font: number; file: number }>(({ font, file }) => {
  library().hb.hb_font_destroy(font);
  library().hb.free(file);
});

/** Shapes text in one design of one font file. The first that is made loads HarfBuzz. */
export class Shaper {
  readonly #font: number;

  constructor(sfnt: Uint8Array, index: number, weight: number | undefined) {
    const { hb } = library();
    const file = copyIn(hb, sfnt);
    const blob = hb.hb_blob_create(file, sfnt.length, MEMORY_MODE_WRITABLE, 0, 0);
    const face = hb.hb_face_create(blob, index);
    const font = hb.hb_font_create(face);
    hb.hb_face_destroy(face);
    hb.hb_blob_destroy(blob);
    if (weight !== undefined) {
      const variation = new DataView(new ArrayBuffer(8));
      variation.setUint32(0, WEIGHT_AXIS, true);
      variation.setFloat32(4, weight, true);
      withCopy(hb, variation, (pointer) => hb.hb_font_set_variations(font, pointer, 1));
    }
    this.#font = font;
    collected.register(this, { font, file });
  }

  /** The glyphs of text in one script, from left to right. */
  shape(text: string, direction: Direction, language?: string): PositionedGlyph[] {
    const { hb, buffer } = library();
    hb.hb_buffer_reset(buffer);
    const units = Uint16Array.from({ length: text.length }, (_, at) => text.charCodeAt(at));
    withCopy(hb, units, (pointer) => hb.hb_buffer_add_utf16(buffer, pointer, units.length, 0, units.length));
    hb.hb_buffer_set_direction(buffer, DIRECTIONS[direction]);
    hb.hb_buffer_set_flags(buffer, REMOVE_DEFAULT_IGNORABLES);
    if (language) {
      const tag = new TextEncoder().encode(language);
      withCopy(hb, tag, (pointer) =>
        hb.hb_buffer_set_language(buffer, hb.hb_language_from_string(pointer, tag.length)),
      );
    }
    hb.hb_buffer_guess_segment_properties(buffer);
    hb.hb_shape(this.#font, buffer, 0, 0);

    const length = hb.hb_buffer_get_length(buffer);
    const [infos, positions] = [hb.hb_buffer_get_glyph_infos(buffer, 0), hb.hb_buffer_get_glyph_positions(buffer, 0)];
    const words = new Int32Array(hb.memory.buffer);
    return Array.from({ length }, (_, at) => {
      const [id, , cluster] = words.subarray(infos / 4 + at * RECORD_WORDS);
      const [advance, , x, y] = words.subarray(positions / 4 + at * RECORD_WORDS);
      return { id, cluster, advance, x, y };
    });
  }
}
