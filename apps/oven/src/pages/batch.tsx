import { BackButton, Column, Label, Row, useTag } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { useText } from '../language/languages.ts';
import { tags } from '../oven/tags.ts';
import { ProfileChart } from '../parts/profile-chart.tsx';
import { useLoadedRecipe } from '../parts/use-loaded-recipe.ts';

/** The controller's own recipe, against what the oven has made of it. */
export function BatchChart(): ReactNode {
  const [recipe, text] = [useLoadedRecipe(), useText()];
  const linked = useTag(tags.state).quality === 'good';
  if (recipe) return <ProfileChart label={text('Batch')} recipe={recipe} showCurve interactive />;
  return (
    <Label flex={1} align="center" color="textMuted">
      {text(linked ? 'No recipe' : 'No link')}
    </Label>
  );
}

export function Batch(): ReactNode {
  return (
    <Column flex={1} gap={6}>
      <Row alignItems="center" gap={10}>
        <BackButton height={34} />
        <Label font="strong">{useLoadedRecipe()?.name ?? ''}</Label>
      </Row>
      <BatchChart />
    </Column>
  );
}
