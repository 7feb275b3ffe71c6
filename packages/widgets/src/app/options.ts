import type { Clock } from '@blitkit/core';
import type { DeviceOptions, InputOptions, Transport } from '@blitkit/driver';
import type { Font } from '@blitkit/fonts';
import type { CommittedFrame, DisplayOptions } from '@blitkit/scene';
import type { ReactNode } from 'react';
import type { InputSettings } from '../input/settings.ts';
import type { LocaleOptions } from '../locale/locale.tsx';
import type { FallbackFont } from '../text/fallback-fonts.ts';
import type { Theme } from '../theme/theme.ts';
import type { BuiltInThemeName } from '../theme/themes.ts';

/** How to run an app. The commands, the gallery and the test helpers take the same, and an app file may export it as `options`. */
export interface RunOptions {
  /** `emulator` (the default), `spidev:PATH`, `serial:PATH`, or a transport. It is closed with the app. */
  readonly device?: Transport | string;
  /** Speeds for a device that is named by a string. */
  readonly bus?: DeviceOptions;
  /**
   * Panel, format, rotation, images, backlight and so on. Default: 480x272 in `rgb565`. `healthCheck` is on unless
   * the device is an emulator.
   */
  readonly display?: Omit<DisplayOptions, 'transport' | 'clock' | 'fonts'>;
  /** Default `dark`. */
  readonly theme?: Theme | BuiltInThemeName;
  /** Fonts that font props and themes may name. */
  readonly fonts?: Readonly<Record<string, Font>>;
  /** Typefaces for the characters that a font lacks, in order. They serve every font, role and size. */
  readonly fallbackFonts?: readonly FallbackFont[];
  /** Default `en`. */
  readonly locale?: string | LocaleOptions;
  /** How input feels, and which Linux input devices to read. With a hardware device, `{}` reads all that are found. */
  readonly input?: InputSettings & InputOptions;
  /** Default: real time. */
  readonly clock?: Clock;
  /** Left on the panel when the app closes, so that old values do not look live. */
  readonly exitScreen?: ReactNode;
  /** Left instead of the exit screen when an error ends the app. The commands' default is `FaultScreen`. */
  readonly faultScreen?: (error: Error) => ReactNode;
  /** The most milliseconds that closing waits for running handlers, and again for clean-ups. Default 3,000. */
  readonly closeTimeout?: number;
  /** Close and then exit on SIGINT, SIGTERM, SIGHUP, an uncaught exception or an unhandled rejection. Default true. */
  readonly closeOnSignals?: boolean;
  /** Told of every frame, from the first. */
  readonly onFrame?: (frame: CommittedFrame) => void;
  /** Told of each fault that the app survives. With no listener at all, they go to `console.error`. */
  readonly onError?: (error: Error) => void;
  /** Show the operator, in a toast, a failed write that its control cannot show. Default true. */
  readonly failureNotices?: boolean;
  /** Told of the display's warnings, such as a blitter command that does not work. Default: `console.warn`. */
  readonly onWarning?: (warning: string) => void;
}
