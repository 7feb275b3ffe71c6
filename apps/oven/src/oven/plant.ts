import { type AlarmOptions, definePlant, defineStore, type PersistentStore, type Plant } from 'blitkit/plant';
import { FACTORY_RECIPES, type Recipe } from './recipe.ts';
import { average, tags, ZONES } from './tags.ts';

export interface Preferences {
  readonly language: 'en' | 'de' | 'zh' | 'ar';
  readonly unit: '°C' | '°F';
  readonly theme: 'dark' | 'light' | 'grey';
  /** Minutes. */
  readonly screenSaver: number;
  readonly trendSpan: number;
}

export const MOST_RECIPES = 50;

export const recipes: PersistentStore<readonly Recipe[]> = defineStore('recipes', {
  initial: FACTORY_RECIPES,
  label: 'Recipes',
  requires: 'engineer',
});

export const preferences: PersistentStore<Preferences> = defineStore<Preferences>('preferences', {
  initial: { language: 'en', unit: '°C', theme: 'dark', screenSaver: 10, trendSpan: 900_000 },
  journal: false,
});

const zoneAlarms: [string, AlarmOptions][] = ZONES.flatMap(({ number, temperature, deviation }) => [
  [
    `hot${number}`,
    {
      message: `Zone ${number} is too hot`,
      tag: temperature,
      limit: 'alarmHigh',
      deadband: 5,
      priority: 'high',
      latch: true,
      maxShelve: 0,
    },
  ],
  [
    `deviation${number}`,
    {
      message: `Zone ${number} is out of tolerance`,
      tag: deviation,
      above: tags.tolerance,
      deadband: 1,
      onDelay: 10_000,
    },
  ],
]);

export const plant: Plant<typeof tags> = definePlant({
  tags,
  alarms: {
    ...Object.fromEntries(zoneAlarms),
    exhaust: { message: 'Exhaust fan has failed', tag: tags.exhaustFault, priority: 'high', maxShelve: 0 },
    link: { message: 'No link to the controller', tag: tags.state, notGood: true },
  },
  alarmRoles: { reset: 'operator', shelve: 'engineer' },
  history: { tags: [tags.zone1, tags.zone2, tags.zone3, average, tags.setpoint, tags.elapsed] },
  stores: [recipes, preferences],
  roles: {
    operator: { label: 'Operator', initialPin: '1111' },
    engineer: { label: 'Engineer', initialPin: '2222' },
  },
});
