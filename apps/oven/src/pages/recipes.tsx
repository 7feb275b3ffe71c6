import { writeAll } from 'blitkit/plant';
import { Box, Button, Column, Dialog, Icon, Label, List, Row, useNavigation, useStore, useTag } from 'blitkit/widgets';
import { type ReactNode, useState } from 'react';
import { useText } from '../language/languages.ts';
import { MOST_RECIPES, recipes } from '../oven/plant.ts';
import { isSame, type Recipe, toValues } from '../oven/recipe.ts';
import { isRunning, tags } from '../oven/tags.ts';
import { ProfileChart } from '../parts/profile-chart.tsx';
import { useLoadedRecipe } from '../parts/use-loaded-recipe.ts';
import { useShape } from '../parts/use-shape.ts';
import type { OvenPages } from './pages.ts';

function Download({ recipe, loaded }: { recipe: Recipe; loaded: boolean }): ReactNode {
  const text = useText();
  const [asking, setAsking] = useState(false);
  const running = isRunning(useTag(tags.state).value);
  const download = async (): Promise<void> => {
    await writeAll(tags, { ...toValues(recipe), recipeComplete: true });
    setAsking(false);
  };
  return (
    <>
      <Button
        flex={1}
        paddingX={4}
        tone="primary"
        tag={running || loaded ? undefined : tags.recipeComplete}
        subject={recipe.name}
        disabled={running || loaded}
        onPress={() => setAsking(true)}
      >
        {text(loaded ? 'In the oven' : running ? 'Oven is busy' : 'Download')}
      </Button>
      <Dialog
        open={asking}
        title={recipe.name}
        confirmLabel={text('Download')}
        onConfirm={download}
        onClose={() => setAsking(false)}
      >
        {text('It will replace the recipe in the controller.')}
      </Dialog>
    </>
  );
}

export function Recipes(): ReactNode {
  const [text, shape, all, inController] = [useText(), useShape(), useStore(recipes), useLoadedRecipe()];
  const { push } = useNavigation<OvenPages>();
  const [chosen, setChosen] = useState(inController?.name);
  const recipe = all.find(({ name }) => name === chosen) ?? all[0];
  const isLoaded = (each: Recipe): boolean => inController !== undefined && isSame(each, inController);
  const edit = (name?: string): void => push('editor', { name, onSaved: setChosen });
  return (
    <Column flex={1} gap={6}>
      <Box flex={1} gap={8} flexDirection={shape === 'tall' ? 'column' : 'row'}>
        <List
          label={text('Recipes')}
          {...(shape === 'wide' ? { width: 156, flexGrow: 0 } : { flex: 1 })}
          items={all}
          keyOf={({ name }) => name}
          value={recipe.name}
          onSelect={({ name }) => setChosen(name)}
          renderItem={(each) => (
            <>
              <Label flex={1} wrap={false}>
                {each.name}
              </Label>
              {isLoaded(each) && <Icon name="check-circle" size={16} label={text('In the oven')} />}
            </>
          )}
        />
        {shape !== 'small' && <ProfileChart flex={1} recipe={recipe} showCurve={isLoaded(recipe)} />}
      </Box>
      <Row gap={6}>
        <Button name={text('New recipe')} paddingX={12} disabled={all.length >= MOST_RECIPES} onPress={() => edit()}>
          <Icon name="plus" />
        </Button>
        <Button
          name={text('Edit')}
          paddingX={12}
          {...(shape === 'wide' && { width: 106 })}
          subject={recipe.name}
          onPress={() => edit(recipe.name)}
        >
          {shape === 'wide' ? text('Edit') : <Icon name="pencil" />}
        </Button>
        <Download key={recipe.name} recipe={recipe} loaded={isLoaded(recipe)} />
      </Row>
    </Column>
  );
}
