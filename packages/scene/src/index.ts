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
export { loadImage } from './files/image-file.ts';
export type { Bitmap, Mask } from './images/bitmap.ts';
export { decodeImage } from './images/decode-image.ts';
export { nodeBounds } from './nodes/bounds.ts';
export { fadeDuration } from './nodes/effect-timing.ts';
export type {
  ArcNode,
  CircleNode,
  Color,
  Gradient,
  GradientBase,
  GradientStop,
  GroupNode,
  ImageNode,
  LinearGradient,
  LineNode,
  MainLayer,
  MaskNode,
  NodeBase,
  Paint,
  PathNode,
  PipEffect,
  PipLayer,
  PolylineNode,
  RadialGradient,
  RectNode,
  Rotatable,
  Scene,
  SceneNode,
  ShapePaint,
  Smoothing,
  TextNode,
} from './nodes/scene.ts';
export { formatOperation, formatOperations } from './plan/format-operations.ts';
export type { Operation } from './plan/operations.ts';
export { Planner } from './planner/planner.ts';
export type { MemoryRegion, Plan, PlannerOptions } from './planner/types.ts';
export type { ScreenGeometry } from './screen/geometry.ts';
export type { Assets, PixelFormat, ScreenOptions } from './screen/options.ts';
export { loadSvg, parseSvg, type SvgOptions } from './svg/load-svg.ts';
export type { Drawing, DrawingView, DrawingViewOptions, PartLook } from './svg/types.ts';
