import type { Rotation } from '@blitkit/core';
import type { RegisterValue } from './blit.ts';
import type { LayerFormat } from './pixel-formats.ts';
import { REG } from './registers.ts';

/** How and where a layer's pixels are stored. */
export interface LayerSetup {
  readonly format: LayerFormat;
  readonly rotation: Rotation;
  /** A multiple of 4. */
  readonly address: number;
}

/** The registers that set a layer up. */
export function layerRegisters(layer: 'main' | 'pip', { format, rotation, address }: LayerSetup): RegisterValue[] {
  const mode = layer === 'main' ? REG.MAIN_MODE : REG.PIP_MODE;
  return [
    [mode, format | ((rotation / 90) << 3)],
    [mode + 2, address & 0xffff],
    [mode + 4, address >> 16],
  ];
}
