export * from './display/index.ts';
export type { Rect } from './geometry.ts';
export * from './images/index.ts';
export type * from './nodes/scene.ts';
export { formatOperation, formatOperations } from './plan/format-operations.ts';
export type { Operation } from './plan/operations.ts';
export { type MemoryRegion, type Plan, Planner, type PlannerOptions } from './plan/planner.ts';
export type { Assets, PixelFormat, ScreenOptions } from './screen.ts';
