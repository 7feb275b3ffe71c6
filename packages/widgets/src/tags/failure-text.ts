import { messageOf } from '@blitkit/core';
import type { WriteError } from '@blitkit/plant';
import { use } from 'react';
import { useLocale } from '../locale/locale.tsx';
import { fillIn, type Words } from '../locale/words.ts';
import { PlantContext } from './plant-context.ts';

export function isWriteError(error: unknown): error is WriteError {
  return error instanceof Error && error.name === 'WriteError' && 'details' in error;
}

/** What to tell the operator of a failure: the plant's in the locale's words, and any other by its message. */
export function failureText(
  error: unknown,
  words: Readonly<Required<Words>>,
  translate: (text: string) => string = (text) => text,
): string {
  if (!isWriteError(error)) return messageOf(error);
  const { role = '', stoppedAt } = error.details;
  const reason = fillIn(words[error.code] ?? error.message, { role: role && translate(role) });
  return stoppedAt === undefined ? reason : fillIn(words.stoppedAt, { name: translate(stoppedAt), reason });
}

/** Gives the function that puts a failure, such as a `WriteError`, into the operator's words. */
export function useFailureText(): (error: unknown) => string {
  const [{ words }, { translate }] = [useLocale(), use(PlantContext)];
  return (error) => failureText(error, words, translate);
}
