import {
  BackButton,
  Box,
  Button,
  Column,
  Dialog,
  Icon,
  Label,
  LogInDialog,
  Row,
  TextField,
  useLeaveGuard,
  useNavigation,
  useObserved,
  usePlant,
  useStore,
} from 'blitkit/widgets';
import { type ReactNode, useState } from 'react';
import { useText } from '../language/languages.ts';
import { recipes } from '../oven/plant.ts';
import { createRecipe, durationOf, isSame, LONGEST_NAME, type Recipe, tooSteep } from '../oven/recipe.ts';
import { ProfileChart } from '../parts/profile-chart.tsx';
import { StepTable } from '../parts/step-table.tsx';
import { useLoadedRecipe } from '../parts/use-loaded-recipe.ts';
import { useShape } from '../parts/use-shape.ts';
import type { OvenPages } from './pages.ts';

interface EditorProps {
  /** The recipe to change. Without it, a new one is made. */
  name: string | undefined;
  onSaved(name: string): void;
}

const NEW_RECIPE: Recipe = createRecipe('', [150, 10, 15], [60, 10, 0]);

function useProblem(draft: Recipe): string | undefined {
  const [text, step] = [useText(), tooSteep(draft)];
  if (step !== undefined) return text('Step {step} heats faster than the oven can.', { step });
  return durationOf(draft) === 0 ? text('Give a step some time.') : undefined;
}

export function Editor({ name, onSaved }: EditorProps): ReactNode {
  const [text, shape, all, inController] = [useText(), useShape(), useStore(recipes), useLoadedRecipe()];
  const { back } = useNavigation<OvenPages>();
  const [original, setOriginal] = useState(all.find((each) => each.name === name) ?? NEW_RECIPE);
  const [draft, setDraft] = useState(original);
  const [asking, setAsking] = useState<'logIn' | 'delete'>();
  const allowed = useObserved(usePlant().access).can('engineer');
  const problem = useProblem(draft);
  const others = all.filter((each) => each.name !== name);
  const changed = !isSame(draft, original);
  useLeaveGuard(changed);

  const checkName = (entered: string): string | undefined => {
    if (entered.trim() === '') return text('Give it a name.');
    return others.some((each) => each.name === entered.trim()) ? text('That name is taken.') : undefined;
  };
  const store = (next: readonly Recipe[]): Promise<void> => {
    const saved = recipes.set(next);
    setOriginal(draft);
    onSaved(draft.name);
    back();
    return saved;
  };
  const save = (): Promise<void> =>
    store(name === undefined ? [...all, draft] : all.map((each) => (each.name === name ? draft : each)));

  const chart = shape !== 'small' && (
    <ProfileChart recipe={draft} showCurve={name !== undefined && inController?.name === name} />
  );
  const remark = problem && (
    <Label role="alert" font="small" color="warning">
      {problem}
    </Label>
  );
  return (
    <Column flex={1} gap={4}>
      <Row gap={6} flexWrap="wrap" justifyContent="flex-end">
        <BackButton showLabel={shape === 'wide'} />
        {allowed ? (
          <>
            <TextField
              flexGrow={1}
              flexBasis={shape === 'tall' ? 180 : 80}
              label={text('Name')}
              showLabel={false}
              placeholder={text('Name')}
              value={draft.name}
              maxLength={LONGEST_NAME}
              validate={checkName}
              onChange={(entered) => setDraft({ ...draft, name: entered.trim() })}
            />
            <Button
              name={text('Delete')}
              paddingX={10}
              disabled={name === undefined || others.length === 0}
              onPress={() => setAsking('delete')}
            >
              <Icon name="delete" />
            </Button>
            <Button
              name={text('Save')}
              tone="primary"
              paddingX={10}
              disabled={!changed || draft.name === '' || problem !== undefined}
              onPress={save}
            >
              {shape === 'small' ? <Icon name="content-save" /> : text('Save')}
            </Button>
          </>
        ) : (
          <>
            <Label flexGrow={1} flexBasis={80} font="strong" alignSelf="center" wrap={false}>
              {draft.name}
            </Label>
            <Button onPress={() => setAsking('logIn')}>{text('Log in to edit')}</Button>
          </>
        )}
      </Row>
      <Box flex={1} gap={shape === 'small' ? 0 : 8} flexDirection={shape === 'wide' ? 'row' : 'column'}>
        <StepTable
          {...(shape === 'wide' ? { width: 262, flexGrow: 0 } : shape === 'tall' ? { height: 178 } : {})}
          recipe={draft}
          onChange={setDraft}
        />
        <Column flex={chart ? 1 : undefined}>
          {chart}
          {remark}
        </Column>
      </Box>
      <Dialog
        open={allowed && asking === 'delete'}
        title={name}
        tone="danger"
        confirmLabel={text('Delete')}
        onConfirm={() => store(others)}
        onClose={() => setAsking(undefined)}
      >
        {text('Delete this recipe?')}
      </Dialog>
      <LogInDialog open={asking === 'logIn'} requires="engineer" onClose={() => setAsking(undefined)} />
    </Column>
  );
}
