export * from './files/asset-urls.ts';
export * from './files/find-asset.ts';
export * from './files/licences.ts';
export * from './files/own-package.ts';
export * from './files/user-files.ts';
export * from './os/optional-package.ts';
export * from './os/serial-port.ts';
