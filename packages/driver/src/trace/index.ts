export { parseTrace, type Trace, type TraceEntry, type TraceFrame } from './parse.ts';
export { TraceRecorder, type TraceRecorderOptions } from './recorder.ts';
export { type ReplayedFrame, type ReplayWarning, replayTrace } from './replay.ts';
