export { readUserFile, writeUserFile } from '@blitkit/core/node';
export { type LoadFontOptions, loadFont } from '@blitkit/fonts/node';
export { writePng } from './files/png.ts';
export { type OpenInputOptions, openInput } from './hardware/evdev/open-input.ts';
export { openDevice } from './hardware/open-device.ts';
