export { type LoadFontOptions, loadFont } from './load-font.ts';
