export type { EmulatorFaults, EmulatorModel } from '../emulator/faults.ts';
export type { BlitterSupport } from './blitter-trial.ts';
export { bringUp, type ChipReport } from './bring-up.ts';
export type { DeviceInput } from './input.ts';
