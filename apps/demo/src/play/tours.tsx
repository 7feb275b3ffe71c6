import type { TestScreen } from 'blitkit/testing';
import type { ReactNode } from 'react';
import PumpStation from '../app.tsx';
import { INITIAL_PIN } from '../station/plant.ts';
import Thermostat from '../thermostat.tsx';

export type TourStep = readonly [caption: string, act: (screen: TestScreen) => Promise<unknown>];

/** An app, and what a visitor does with it. */
export interface Tour {
  readonly name: string;
  readonly element: ReactNode;
  readonly steps: readonly TourStep[];
}

const tap =
  (...names: string[]): TourStep[1] =>
  async (screen) => {
    for (const name of names) await screen.tap(name);
  };

const flip =
  (name: string): TourStep[1] =>
  async (screen) => {
    await screen.turnTo(name);
    await screen.press();
  };

export const THERMOSTAT: Tour = {
  name: 'thermostat',
  element: <Thermostat />,
  steps: [
    ['Tap Warmer', tap('Warmer')],
    ['Tap Warmer again: both faces of the button are in the cache now', tap('Warmer')],
    ['Tap Cooler', tap('Cooler')],
  ],
};

export const PUMP_STATION: Tour = {
  name: 'pump-station',
  element: <PumpStation />,
  steps: [
    ['Watch the process', (screen) => screen.advance(1500)],
    [
      'Hold pump 1 running',
      async (screen) => {
        await screen.pointerDown(screen.getByRole('group', { name: 'Pump 1' }).getByRole('button'));
        await screen.advance(1500);
      },
    ],
    ['Let go', (screen) => screen.pointerUp()],
    ['Open the trends', tap('Trends', '2 min')],
    ['Watch them scroll', (screen) => screen.advance(1500)],
    ['Ask to log in', tap('Settings', 'Log in')],
    ["Enter the engineer's PIN", (screen) => screen.type(`${INITIAL_PIN}\n`)],
    ['Open the keypad for the start level', tap('Start level')],
    ['Enter 2.6', (screen) => screen.type('2.6\n')],
    [
      'Confirm it',
      async (screen) => {
        await screen.tap('Apply');
        await screen.advance(1000);
      },
    ],
    [
      'Scroll down',
      async (screen) => {
        await screen.advance(2000);
        await screen.drag('Start level', { dy: -140, steps: 4 });
      },
    ],
    [
      'Block pump 2 with the encoder',
      async (screen) => {
        await flip('Block pump 2')(screen);
        await screen.advance(500);
      },
    ],
    ['Open the alarms', tap('Alarms')],
    ['Acknowledge them', tap('Acknowledge all')],
    ['See who changed what', tap('Journal', 'Changes')],
    [
      'Switch to the light theme, in German',
      async (screen) => {
        await screen.tap('Settings');
        await screen.drag('Start level', { dy: -190 });
        await tap('Theme', 'Light', 'Language', 'Deutsch')(screen);
      },
    ],
    [
      'Cut the link: the values go stale',
      async (screen) => {
        await flip('Verbindung trennen')(screen);
        await screen.tap('Übersicht');
        await screen.advance(2000);
      },
    ],
  ],
};
