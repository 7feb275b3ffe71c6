export { type PanelTimings, panelFromTimings } from '../chip/custom-panels.ts';
export type { BeginOptions } from './begin.ts';
export type { EpsonText } from './drawing/text-layout.ts';
export { type MultiLineTextResult, S1d13781Gfx, type TextResult } from './gfx.ts';
export * from './register-names.ts';
export { panelFromRegisterTable } from './register-table.ts';
export { S1d13781 } from './s1d13781.ts';
export type { CopiedArea } from './shapes.ts';
