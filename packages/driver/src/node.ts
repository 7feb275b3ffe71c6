export { writePng } from './files/png.ts';
export { readUserFile, writeUserFile } from './files/user-files.ts';
export * from './fonts/node.ts';
export * from './hardware/node.ts';
