// Kept for programs that were written against it. Nothing in blitkit imports it, and nothing is added to it.

/** @deprecated Not part of the API. */
/** @deprecated Not part of the API. */
/** @deprecated Not part of the API. */
export { decodeText, isRotation, messageOf, ROTATIONS, rotateSize, splitLines } from '@blitkit/core';
/** @deprecated Not part of the API. */
/** @deprecated Not part of the API. */
export { isBuiltInFontName, type PbmImage, parsePbm } from '@blitkit/fonts';
/** @deprecated Not part of the API. */
export { Batch } from './chip/batch.ts';
/** @deprecated Not part of the API. */
export type { Blit, RegisterValue, Span } from './chip/blit.ts';
/** @deprecated Not part of the API. */
export { Chip, type Send } from './chip/chip.ts';
/** @deprecated Not part of the API. */
export { ChipState } from './chip/chip-state.ts';
/** @deprecated Not part of the API. */
export { type LayerSetup, layerRegisters } from './chip/layers.ts';
/** @deprecated Not part of the API. */
export { walkLine } from './chip/line.ts';
/** @deprecated Not part of the API. */
export { resolvePanel } from './chip/panels.ts';
/** @deprecated Not part of the API. */
export { type BytesPerPixel, bytesPerPixel, defaultLut, type LayerFormat } from './chip/pixel-formats.ts';
/** @deprecated Not part of the API. */
export { startUp, switchPanel } from './chip/start-up.ts';
/** @deprecated Not part of the API. */
export { blendLayers } from './emulator/scan-out.ts';
/** @deprecated Not part of the API. */
export { type CalibrationSample, fitCalibration } from './input/calibration.ts';
/** @deprecated Not part of the API. */
export { bringUp } from './setup/bring-up.ts';
/** @deprecated Not part of the API. */
export { ChipSupervisor as ChipKeeper } from './setup/chip-supervisor.ts';
