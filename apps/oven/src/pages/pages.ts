import { Alarms } from './alarms.tsx';
import { Batch } from './batch.tsx';
import { Editor } from './editor.tsx';
import { Overview } from './overview.tsx';
import { Recipes } from './recipes.tsx';
import { Settings } from './settings.tsx';
import { Trends } from './trends.tsx';

export const pages = {
  overview: Overview,
  batch: Batch,
  recipes: Recipes,
  editor: Editor,
  trend: Trends,
  alarms: Alarms,
  settings: Settings,
};

export type OvenPages = typeof pages;
