export { Display } from './display.ts';
export type {
  CloseOptions,
  CommittedFrame,
  DisplayEvents,
  DisplayOptions,
  Health,
  HealthCheckOptions,
} from './types.ts';
