export {
  BlitkitError,
  type Clock,
  ManualClock,
  type Point,
  panelToUpright,
  type Rotation,
  type Size,
  systemClock,
  uprightToPanel,
} from '@blitkit/core';
export {
  BUILT_IN_FONT_NAMES,
  type BuiltInFontName,
  builtInFont,
  convertToPfi,
  type Direction,
  encodePfiIndex,
  type Font,
  type Glyph,
  type OutlineFontOptions,
  type PfiOptions,
  type PfiPair,
  parseBdfFont,
  parseOutlineFont,
  parsePfiFont,
  placeGlyphs,
  type ShapedGlyph,
  textWidth,
  withFallback,
} from '@blitkit/fonts';
export { BusError, ChipRuleError } from './bus/errors.ts';
export {
  busMilliseconds,
  frameStep,
  measureTraffic,
  PollTimeoutError,
  pollIsOver,
  type Traffic,
} from './bus/framing.ts';
export { BUS_MODELS, type BusModel, type BusModelName, busTime } from './bus/models.ts';
export type { DelayStep, PollStep, ReadStep, SpiClocks, Standby, Step, Transport, WriteStep } from './bus/transport.ts';
export { type PanelTimings, panelFromTimings } from './chip/custom-panels.ts';
export { PANELS, type Panel, type PanelName } from './chip/panels.ts';
export { fromRgb332, fromRgb565, LAYER_FORMAT, toRgb332, toRgb565 } from './chip/pixel-formats.ts';
export { LUT_ADDRESS, PIP_EFFECT, REG, REGISTER_BASE, VIDEO_MEMORY_BYTES } from './chip/registers.ts';
export { type DiagnoseOptions, type Diagnosis, diagnose, type Finding } from './doctor/diagnose.ts';
export { Emulator, type EmulatorOptions } from './emulator/emulator.ts';
export type { EmulatorFaults, EmulatorModel } from './emulator/faults.ts';
export type { BeginOptions } from './epson/begin.ts';
export type { EpsonText } from './epson/drawing/text-layout.ts';
export { type MultiLineTextResult, S1d13781Gfx, type TextResult } from './epson/gfx.ts';
export * from './epson/register-names.ts';
export { panelFromRegisterTable } from './epson/register-table.ts';
export { S1d13781 } from './epson/s1d13781.ts';
export type { CopiedArea } from './epson/shapes.ts';
export type { Calibration } from './input/calibration.ts';
export type { DeviceInput, InputOptions } from './input/types.ts';
export { type Picture, toRgba } from './picture.ts';
export type { BlitterSupport } from './setup/blitter-trial.ts';
export type { ChipReport } from './setup/bring-up.ts';
export { parseTrace, type Trace, type TraceEntry, type TraceFrame } from './trace/parse.ts';
export { TraceRecorder, type TraceRecorderOptions } from './trace/recorder.ts';
export { type ReplayedFrame, type ReplayWarning, replayTrace } from './trace/replay.ts';
export type { DeviceOptions } from './transports/device-options.ts';
