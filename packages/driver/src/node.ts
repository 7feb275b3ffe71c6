export { writePng } from './files/png.ts';
export { readUserFile, writeUserFile } from './files/user-files.ts';
export { type LoadFontOptions, loadFont } from './fonts/load-font.ts';
export { type OpenInputOptions, openInput } from './hardware/evdev/open-input.ts';
export { openDevice } from './hardware/open-device.ts';
