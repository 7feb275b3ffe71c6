export { loadImage } from './files/image-file.ts';
export { loadSceneFile, type SceneFile } from './files/scene-file.ts';
