export { type OpenInputOptions, openInput } from './evdev/open-input.ts';
export { openDevice } from './open-device.ts';
