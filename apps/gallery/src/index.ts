export { announce } from './server/announce.ts';
export { buildGallery } from './server/build.ts';
export { serveGallery } from './server/serve.ts';
