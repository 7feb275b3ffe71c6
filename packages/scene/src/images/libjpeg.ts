import type { Size } from '@blitkit/core';
import { Codec } from './codec.ts';

interface TurboJpeg {
  tjInitDecompress(): number;
  tjDecompress2(
    ...values: [
      handle: number,
      file: number,
      length: number,
      pixels: number,
      width: number,
      pitch: number,
      height: number,
      format: number,
      flags: number,
    ]
  ): number;
}

const FORMAT = { rgba: 7, cmyk: 11 } as const;
const NO_ERROR = 'No error\0';
const LONGEST_MESSAGE = 200;
/** Warnings about a file whose pixels are whole. */
const HARMLESS = /extraneous bytes|unknown JFIF revision|Unknown Adobe color|Invalid SOS parameters/;

const codec = new Codec<TurboJpeg>(() => new URL('@cwasm/jpeg-turbo/jpeg-turbo.wasm', import.meta.url));
const latin1 = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes);
let messageAddresses: number[] | undefined;

/** The pixels unless the file is damaged, and the first thing that libjpeg complained of. */
interface Decoded {
  readonly rgba?: Uint8Array;
  readonly problem: string | undefined;
}

/** Decodes a JPEG of a known size with libjpeg-turbo, to four bytes a pixel. */
export function runLibjpeg(file: Uint8Array, { width, height }: Size, format: keyof typeof FORMAT): Decoded {
  const { call, bytes, allocate, put } = codec.start();
  // This build does not export tjGetErrorStr, so its buffer is found by the words that it starts with.
  messageAddresses ??= Array.from(latin1(bytes()).matchAll(new RegExp(NO_ERROR, 'g')), ({ index }) => index);
  const message = (): string | undefined =>
    messageAddresses
      ?.map((at) => latin1(bytes().subarray(at, at + LONGEST_MESSAGE)))
      .find((text) => !text.startsWith(NO_ERROR))
      ?.split('\0')[0];
  const length = width * height * 4;
  const pixels = allocate(length);
  let isWhole = false;
  try {
    const status = call.tjDecompress2(
      call.tjInitDecompress(),
      put(file),
      file.length,
      pixels,
      width,
      width * 4,
      height,
      FORMAT[format],
      0,
    );
    isWhole = status === 0 || HARMLESS.test(message() ?? '');
  } catch {
    // It has left its reason in the buffer.
  }
  if (!isWhole) return { problem: message() ?? 'libjpeg cannot read it' };
  return { rgba: bytes().slice(pixels, pixels + length), problem: message() };
}
