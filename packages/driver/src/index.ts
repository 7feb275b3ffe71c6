export { busMilliseconds, frameStep, measureTraffic, type Traffic } from './bus/framing.ts';
export type { DelayStep, PollStep, ReadStep, Step, Transport, WriteStep } from './bus/transport.ts';
export { Batch } from './chip/batch.ts';
export type { Blit, RegisterValue, Span } from './chip/blit.ts';
export { Chip, type Send } from './chip/chip.ts';
export { ChipState } from './chip/chip-state.ts';
export { type LayerSetup, layerRegisters } from './chip/layers.ts';
export { walkLine } from './chip/line.ts';
export { PANELS, type Panel, type PanelName, resolvePanel } from './chip/panels.ts';
export {
  type BytesPerPixel,
  bytesPerPixel,
  defaultLut,
  fromRgb332,
  fromRgb565,
  LAYER_FORMAT,
  type LayerFormat,
  toRgb332,
  toRgb565,
} from './chip/pixel-formats.ts';
export { LUT_ADDRESS, PIP_EFFECT, REG, REGISTER_BASE, VIDEO_MEMORY_BYTES } from './chip/registers.ts';
export {
  isRotation,
  type Point,
  panelToUpright,
  type Rotation,
  rotateSize,
  type Size,
  uprightToPanel,
} from './chip/rotation.ts';
export { startUp, switchPanel } from './chip/start-up.ts';
export { type Clock, ManualClock, systemClock } from './clock.ts';
export { Emulator, type EmulatorOptions } from './emulator/emulator.ts';
export { blendLayers } from './emulator/scan-out.ts';
export * from './epson/index.ts';
export { BlitkitError, BusError, ChipRuleError, messageOf } from './errors.ts';
export * from './fonts/index.ts';
export * from './hardware/index.ts';
export { type Picture, toRgba } from './picture.ts';
export { decodeText } from './text-files.ts';
export * from './trace/index.ts';
