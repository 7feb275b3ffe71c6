import { isOwnCode, shownPath } from '../loading/compile.ts';

const FRAME = /^\s*at (?:.*?\()?(?:async )?((?:\/|\w:\\).*):(\d+):\d+\)?$/gm;

/** `file:line: ` for the innermost of the app's own code in an error's stack, or in its cause's. Empty if there is none. */
export function placeOf(error: unknown): string {
  if (!(error instanceof Error)) return '';
  const frames = [...(error.stack ?? '').matchAll(FRAME)];
  const own = frames.find(([, path]) => !isOwnCode(path) && !path.includes('node_modules'));
  return (error.cause === error ? '' : placeOf(error.cause)) || (own ? `${shownPath(own[1])}:${own[2]}: ` : '');
}
