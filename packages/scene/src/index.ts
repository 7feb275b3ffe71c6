export type { Rect } from '@blitkit/core';
export { Display } from './display/display.ts';
export type {
  CloseOptions,
  CommittedFrame,
  DisplayEvents,
  DisplayOptions,
  Health,
  HealthCheckOptions,
} from './display/types.ts';
export type { Bitmap, Mask } from './images/bitmap.ts';
export { decodeImage } from './images/decode-image.ts';
export type {
  ArcNode,
  CircleNode,
  Color,
  GroupNode,
  ImageNode,
  LineNode,
  MainLayer,
  MaskNode,
  NodeBase,
  PipEffect,
  PipLayer,
  PolylineNode,
  RectNode,
  Scene,
  SceneNode,
  ShapePaint,
  Smoothing,
  TextNode,
} from './nodes/scene.ts';
export { formatOperation, formatOperations } from './plan/format-operations.ts';
export type { Operation } from './plan/operations.ts';
export { type MemoryRegion, type Plan, Planner, type PlannerOptions } from './plan/planner.ts';
export type { Assets, PixelFormat, ScreenOptions } from './screen.ts';
