import { checkProp, FUNCTION, isRecord, oneOf, requireProp, type ValueRule } from '@blitkit/core';
import type { Faces } from './faces.ts';
import { filledFaces } from './filled-faces.ts';
import { lineArtFaces } from './line-art-faces.ts';
import type { Theme } from './theme.ts';

const resolved = new WeakMap<Theme, Faces>();

/** All the faces of a theme: those that it supplies itself, and for the rest the set that `lineArt` picks. */
export function facesOf(theme: Theme): Faces {
  const faces = resolved.get(theme) ?? { ...(theme.lineArt ? lineArtFaces : filledFaces), ...theme.faces };
  resolved.set(theme, faces);
  return faces;
}

/** Throws unless each face is of the same form as the built-in one of its name. */
export function checkFaces(faces: Partial<Faces> | undefined): void {
  checkProp("the theme's faces", faces, { expected: 'an object', accepts: isRecord });
  for (const [name, face] of Object.entries(faces ?? {})) {
    requireProp("a theme face's name", name, oneOf(Object.keys(filledFaces)));
    requireProp(`the theme's ${name} face`, face, ruleLike(filledFaces[name as keyof Faces]));
  }
}

function ruleLike(model: object): ValueRule {
  if (typeof model === 'function') return FUNCTION;
  return {
    expected: `an object such as ${JSON.stringify(model)}`,
    accepts: (face) =>
      isRecord(face) && Object.entries(model).every(([key, value]) => typeof face[key] === typeof value),
  };
}
