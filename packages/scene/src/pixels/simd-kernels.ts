import type { Kernels, PixelBytes } from './kernels.ts';
import { SIMD_MODULES } from './simd.generated.ts';

const modules = new Map<PixelBytes, WebAssembly.Module>();

/** The pixel loops with SIMD, over a memory. Throws where WebAssembly has no SIMD. */
export function simdKernels(memory: WebAssembly.Memory, size: PixelBytes): Kernels {
  let module = modules.get(size);
  if (!module) {
    const text = atob(SIMD_MODULES[size]);
    module = new WebAssembly.Module(new Uint8Array(text.length).map((_, i) => text.charCodeAt(i)));
    modules.set(size, module);
  }
  // A copy, because V8 looks up the properties of the exports object slowly.
  return { ...new WebAssembly.Instance(module, { env: { memory } }).exports } as unknown as Kernels;
}
