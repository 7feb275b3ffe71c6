import { type Browser, chromium } from 'playwright-core';
import { findProgram } from '../../../test/programs.ts';

/** The browser on PATH, if there is one. */
export const CHROMIUM: string | undefined = findProgram('chromium', 'chromium-browser', 'google-chrome', 'chrome.exe');

export function launchChromium(): Promise<Browser> {
  if (!CHROMIUM) throw new Error('Chromium is not on PATH');
  return chromium.launch({ executablePath: CHROMIUM, args: ['--disable-gpu', '--disable-quic'] });
}
