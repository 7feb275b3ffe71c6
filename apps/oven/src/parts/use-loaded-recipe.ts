import { useTags } from 'blitkit/widgets';
import { FACTORY_RECIPES, fromValues, type Recipe, toValues } from '../oven/recipe.ts';
import { tags } from '../oven/tags.ts';

type Name = keyof ReturnType<typeof toValues> | 'recipeComplete';

const NAMES = [...Object.keys(toValues(FACTORY_RECIPES[0])), 'recipeComplete'] as Name[];

/** The recipe that the controller holds, as it reports it. There is none while that is not known, or not whole. */
export function useLoadedRecipe(): Recipe | undefined {
  const read = useTags(tags, NAMES);
  return read.quality === 'good' && read.values.recipeComplete ? fromValues(read.values) : undefined;
}
