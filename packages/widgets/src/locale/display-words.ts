/** The words of trends and charts. */
export interface DisplayWords {
  /** A Trend that looks back. */
  paused?: string;
  /** The button that makes it follow new samples again. */
  live?: string;
  /** The names of its other buttons, which show signs. */
  earlier?: string;
  later?: string;
  zoomIn?: string;
  zoomOut?: string;
  /** Ages along its axis. With `{count}`, which is negative. */
  ageSeconds?: string;
  ageMinutes?: string;
  ageHours?: string;
}

export const ENGLISH_DISPLAY_WORDS: Readonly<Required<DisplayWords>> = {
  paused: 'Paused',
  live: 'Live',
  earlier: 'Earlier',
  later: 'Later',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  ageSeconds: '{count} s',
  ageMinutes: '{count} min',
  ageHours: '{count} h',
};
