export { readUserFile, writeUserFile } from '@blitkit/core/node';
export { type LoadFontOptions, loadFont } from '@blitkit/fonts/node';
export { writePng } from './files/png.ts';
export { type OpenInputOptions, openInput } from './input/open-input.ts';
export { openDevice } from './transports/open-device.ts';
