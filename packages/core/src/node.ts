export * from './files/asset-urls.ts';
export * from './files/find-asset.ts';
export * from './files/own-package.ts';
export * from './files/user-files.ts';
