import { definePlant, defineStore } from 'blitkit/plant';
import type { ThemeName } from 'blitkit/widgets';
import type { Language } from '../language/languages.ts';
import { netInflow, PUMP_MODE, tags } from './tags.ts';

/** What the operator has chosen. Without a theme or a language, the panel has those that it is run with. */
export interface Preferences {
  theme?: ThemeName;
  language?: Language;
  units: 'metric' | 'us';
  trendSpan: number;
}

export const INITIAL_PIN = '2468';

export const preferences = defineStore<Preferences>('preferences', {
  initial: { units: 'metric', trendSpan: 900_000 },
  journal: false,
});

const TRIPPED = { equals: PUMP_MODE.tripped, priority: 'high' } as const;

export const plant = definePlant({
  tags,
  alarms: {
    highLevel: { message: 'High level', tag: tags.level, above: tags.alarmLevel, deadband: 0.1, priority: 'high' },
    tripped1: { message: 'Pump 1 tripped', tag: tags.mode1, ...TRIPPED },
    tripped2: { message: 'Pump 2 tripped', tag: tags.mode2, ...TRIPPED },
    linkLost: { message: 'Controller link lost', tag: tags.level, notGood: true, onDelay: 2000, priority: 'high' },
    highInflow: { message: 'High inflow', tag: tags.inflow, limit: 'warningHigh', deadband: 10 },
    filling: {
      message: 'Well filling fast',
      tag: netInflow,
      above: 60,
      deadband: 10,
      onDelay: 10_000,
      priority: 'low',
    },
  },
  alarmRoles: { shelve: 'engineer' },
  history: { tags: [tags.level, tags.inflow, tags.outflow], interval: 500, keep: 7 * 86_400_000 },
  stores: [preferences],
  roles: { engineer: { label: 'Engineer', initialPin: INITIAL_PIN } },
});
