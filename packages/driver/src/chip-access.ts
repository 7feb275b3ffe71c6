// What blitkit's other packages need of the driver. It is no entry of the installed package.

export { Batch } from './chip/batch.ts';
export type { Blit, RegisterValue, Span } from './chip/blit.ts';
export { Chip, type Send } from './chip/chip.ts';
export { ChipState } from './chip/chip-state.ts';
export { type EffectSettings, effectMilliseconds, fadeStepFor } from './chip/effects.ts';
export { type LayerSetup, layerRegisters } from './chip/layers.ts';
export { walkLine } from './chip/line.ts';
export { resolvePanel } from './chip/panels.ts';
export { type BytesPerPixel, bytesPerPixel, defaultLut, type LayerFormat } from './chip/pixel-formats.ts';
export { startUp, switchPanel } from './chip/start-up.ts';
export { blendLayers } from './emulator/scan-out.ts';
export { type CalibrationSample, fitCalibration } from './input/calibration.ts';
export { bringUp } from './setup/bring-up.ts';
export { ChipSupervisor } from './setup/chip-supervisor.ts';
export { standbySteps } from './setup/standby-picture.ts';
