export type { SpiClocks } from '../bus/transport.ts';
export type { EmulatorFaults, EmulatorModel } from '../emulator/faults.ts';
export type { BlitterSupport } from './blitter-trial.ts';
export { bringUp, type ChipReport } from './bring-up.ts';
export { ChipKeeper } from './chip-keeper.ts';
export type { DeviceOptions } from './device-options.ts';
export { type DiagnoseOptions, type Diagnosis, diagnose, type Finding } from './doctor/diagnose.ts';
export { type Calibration, type CalibrationSample, fitCalibration } from './evdev/calibration.ts';
export type { DeviceInput, InputOptions } from './input.ts';
