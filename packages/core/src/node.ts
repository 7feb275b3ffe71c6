export * from './files/own-package.ts';
export * from './files/user-files.ts';
