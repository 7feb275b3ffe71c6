export { loadImage } from './image-file.ts';
export { loadSceneFile, type SceneFile } from './scene-file.ts';
