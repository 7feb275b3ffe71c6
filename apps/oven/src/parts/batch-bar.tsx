import {
  Button,
  Column,
  Dialog,
  Icon,
  Label,
  ProgressBar,
  Row,
  useControl,
  useNavigation,
  useTag,
} from 'blitkit/widgets';
import { type ReactNode, useState } from 'react';
import { useText } from '../language/languages.ts';
import { isRunning, progress, remaining, tags } from '../oven/tags.ts';
import type { OvenPages } from '../pages/pages.ts';
import { useLoadedRecipe } from './use-loaded-recipe.ts';
import { useShape } from './use-shape.ts';

/** What keeps a batch from starting, or else how long it has to go. */
function Remark(): ReactNode {
  const text = useText();
  const [state, door, fault, left] = [
    useTag(tags.state),
    useTag(tags.door),
    useTag(tags.exhaustFault),
    useTag(remaining),
  ];
  if (state.quality !== 'good') return null;
  const obstacle = fault.value ? text('No exhaust') : door.value ? text('Door is open') : undefined;
  const time =
    isRunning(state.value) && left.value !== undefined ? text('{minutes} min left', { minutes: left.value }) : '';
  return (
    <Label font="small" color={obstacle ? 'warning' : 'textMuted'} wrap={false} flexShrink={0}>
      {obstacle ?? time}
    </Label>
  );
}

function StartOrStop({ recipe }: { recipe: string | undefined }): ReactNode {
  const text = useText();
  const [asking, setAsking] = useState<'start' | 'stop'>();
  const running = isRunning(useTag(tags.state).value);
  const [door, fault] = [useTag(tags.door), useTag(tags.exhaustFault)];
  const command = running ? 'stop' : 'start';
  const tone = running ? 'danger' : 'primary';
  // The question no longer holds once the oven has started or ended by itself.
  if (asking !== undefined && asking !== command) setAsking(undefined);
  return (
    <>
      <Button
        tag={tags[command]}
        tone={tone}
        minWidth={96}
        paddingX={8}
        disabled={!running && (recipe === undefined || door.value !== 0 || fault.value)}
        onPress={() => setAsking(command)}
      >
        <Icon name={running ? 'stop' : 'play'} />
        {text(running ? 'Stop' : 'Start')}
      </Button>
      <Dialog
        open={asking === command}
        title={text(running ? 'Stop this batch?' : 'Start a batch?')}
        tone={tone}
        confirmLabel={text(running ? 'Stop' : 'Start')}
        onConfirm={() => tags[command].write(true).then(() => setAsking(undefined))}
        onClose={() => setAsking(undefined)}
      >
        {running
          ? text('The parts may not be fully cured.')
          : text('The oven will run {name}.', { name: recipe ?? '' })}
      </Dialog>
    </>
  );
}

/** The recipe in the controller, how far it has come, and the button that starts or stops it. */
export function BatchBar(): ReactNode {
  const [text, recipe, shape] = [useText(), useLoadedRecipe(), useShape()];
  const { push } = useNavigation<OvenPages>();
  const control = useControl({ onPress: () => push('batch') });
  const linked = useTag(tags.state).quality === 'good';
  const name = recipe?.name ?? text(linked ? 'No recipe' : 'No link');
  return (
    <Row gap={6} minHeight={44}>
      <Column
        role="button"
        name={text('Batch')}
        control={control}
        flex={1}
        justifyContent="center"
        gap={3}
        paddingX={10}
        paddingY={3}
        radius={6}
        background={control.pressed ? 'control' : 'surface'}
      >
        <Row
          alignItems="center"
          justifyContent="space-between"
          flexWrap={shape === 'wide' ? undefined : 'wrap'}
          columnGap={6}
        >
          <Label font="strong" wrap={false}>
            {name}
          </Label>
          <Remark />
        </Row>
        <ProgressBar tag={progress} showLabel={false} showValue={false} thickness={6} />
      </Column>
      <StartOrStop recipe={recipe?.name} />
    </Row>
  );
}
