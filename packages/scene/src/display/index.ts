export { type CommittedFrame, Display, type DisplayEvents, type DisplayOptions } from './display.ts';
