// biome-ignore-all assist/source/organizeImports: the order of loading matters
import { restoreLocalStorage } from './hide-local-storage.ts';

// The browser's build, also under Node: the other one reads damaged pixel data without complaint.
export { default as pngjs } from 'pngjs/browser.js';

restoreLocalStorage();
