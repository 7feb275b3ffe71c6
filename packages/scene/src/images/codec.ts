import { readAssetNow } from '@blitkit/fonts';

/** What each of the compiled C libraries exports. */
interface Heap {
  readonly memory: WebAssembly.Memory;
  malloc(bytes: number): number;
}

/** One use of a library. It has memory of its own, which goes with it, so a large picture leaves nothing behind. */
export interface CodecRun<Functions> {
  readonly call: Functions;
  /** Its memory as it is now: any call may replace it. */
  bytes(): Uint8Array;
  allocate(length: number): number;
  put(data: Uint8Array): number;
}

/** A decoder in WebAssembly, which is read and compiled when it is first needed. It is given no access to the system. */
export class Codec<Functions> {
  readonly #file: () => URL;
  #module: WebAssembly.Module | undefined;

  constructor(file: () => URL) {
    this.#file = file;
  }

  start(): CodecRun<Functions> {
    this.#module ??= new WebAssembly.Module(readAssetNow(this.#file()) as Uint8Array<ArrayBuffer>);
    const imports: Record<string, Record<string, () => number>> = {};
    for (const { module, name } of WebAssembly.Module.imports(this.#module))
      imports[module] = {
        ...imports[module],
        // A C library gives up by `longjmp`, or by printing and exiting.
        [name](): number {
          if (name === 'setjmp' || name === 'environ_sizes_get') return 0;
          throw new Error('the decoder gave up');
        },
      };
    const call = new WebAssembly.Instance(this.#module, imports).exports as Functions & Heap;
    const bytes = (): Uint8Array => new Uint8Array(call.memory.buffer);
    const allocate = (length: number): number => {
      const address = call.malloc(length);
      if (address === 0) throw new Error('there is no memory for it');
      return address;
    };
    const put = (data: Uint8Array): number => {
      const address = allocate(data.length);
      bytes().set(data, address);
      return address;
    };
    return { call, bytes, allocate, put };
  }
}
