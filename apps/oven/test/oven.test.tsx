import 'blitkit/vitest';
import { describe, expect, test } from 'vitest';
import { german } from '../src/language/german.ts';
import { LANGUAGES } from '../src/language/languages.ts';
import { plant, preferences, recipes } from '../src/oven/plant.ts';
import { createRecipe, FACTORY_RECIPES, tooSteep } from '../src/oven/recipe.ts';
import { STATE, tags } from '../src/oven/tags.ts';
import { IDLE, MINUTE, showOven } from './show-oven.tsx';

const button = (screen, name) => screen.getByRole('button', { name });

describe('a batch', () => {
  test('runs to its end without an alarm', async () => {
    const { screen } = await showOven({ past: 33 * MINUTE });
    screen.getByText('Finished');
    const curve = plant.history.read('average', plant.now() - 33 * MINUTE, plant.now(), MINUTE);
    expect(Math.max(...curve.map(({ max }) => max))).toBeCloseTo(185, -1);
    expect(plant.journals.alarms.length).toBe(0);
  });

  test('is started by an operator, and stopped by anybody', async () => {
    const { screen, tap, confirm } = await showOven(IDLE);
    expect(button(screen, 'Start').disabled).toBe(true);
    await screen.act(() => plant.access.logIn('operator', '1111'));
    await tap('Start');
    expect(tags.state.value).toBe(STATE.ready);
    await confirm('Start');
    screen.getByText('Heating');
    await screen.act(() => plant.access.logOut());
    await tap('Stop');
    await confirm('Stop');
    screen.getByText('Stopped');
  });

  test('that ends by itself takes the question of stopping away, and asks no other', async () => {
    const { screen, run, tap } = await showOven({ role: 'operator' });
    await tap('Stop');
    await screen.act(() => run.set(tags.state, STATE.finished));
    expect(screen.queryByRole('dialog')).toBeUndefined();
  });

  test('cannot start with the door open, which moves only while its button is held', async () => {
    const { screen, tap, confirm } = await showOven({ ...IDLE, role: 'operator' });
    await tap(button(screen, 'Door'));
    await screen.hold('Hold to open', 1500);
    await screen.advance(2000);
    expect(tags.door.value).toBe(30);
    await confirm('OK');
    screen.getByText('Door is open');
    expect(button(screen, 'Start').disabled).toBe(true);
  });

  test('shows no state and takes no command without a link', async () => {
    const { screen, run } = await showOven({ role: 'engineer' });
    await screen.act(() => run.setConnected(false));
    expect(screen.texts()).not.toContain('Heating');
    expect([screen.getAllByText('stale').length, button(screen, 'Stop').disabled]).toEqual([3, true]);
    await screen.advance(3000);
    screen.getByText('No link to the controller');
  });
});

describe('a recipe', () => {
  test('is changed by an engineer, and reaches the controller only by a download', async () => {
    const { screen, tap, confirm, enter } = await showOven(IDLE);
    await tap('Recipes', 'Edit', 'Log in to edit');
    await screen.type('2222\n');
    await enter('Step 2: Hold', 18);
    await tap('Save');
    expect([recipes.get()[0].steps[1].hold, tags.hold2.value]).toEqual([18, 12]);
    await tap('Download');
    await confirm('Download');
    expect([tags.hold2.value, tags.duration.value, button(screen, 'In the oven').disabled]).toEqual([18, 38, true]);
  });

  test('that is half downloaded cannot be started', async () => {
    const { screen, run, tap, confirm } = await showOven({ ...IDLE, role: 'operator', writeDelay: 100 });
    await tap('Recipes', 'Epoxy 160', 'Download');
    await confirm('Download');
    await screen.advance(350);
    await screen.act(() => run.setConnected(false));
    await screen.advance(100);
    await screen.act(() => run.setConnected(true));
    await confirm('Cancel');
    await tap('Overview');
    screen.getByText('No recipe');
    expect(button(screen, 'Start').disabled).toBe(true);
  });

  test('cannot be downloaded during a batch', async () => {
    const { screen, tap } = await showOven({ role: 'engineer' });
    await tap('Recipes', 'Epoxy 160');
    expect(button(screen, 'Oven is busy').disabled).toBe(true);
  });

  test('is entered in °F and kept in °C', async () => {
    const { screen, tap, confirm, enter } = await showOven({ ...IDLE, role: 'engineer' }, { unit: '°F' });
    await tap('Recipes', 'Edit');
    await enter('Step 2: Target', 350);
    await tap('Save', 'Download');
    await confirm('Download');
    expect(recipes.get()[0].steps.map(({ target }) => target)).toEqual([120, expect.closeTo(176.67, 1), 60, 30]);
    expect(tags.target2.value).toBe(176.7);
    screen.getByText('In the oven');
  });

  test('that the heaters cannot follow is not saved, and leaving it asks first', async () => {
    const { screen, tap, enter } = await showOven({ ...IDLE, role: 'engineer' });
    await tap('Recipes', 'Edit');
    await enter('Step 2: Ramp', 2);
    screen.getByText('Step 2 heats faster than the oven can.');
    expect(button(screen, 'Save').disabled).toBe(true);
    await tap('Back', 'Discard');
    expect(recipes.get()).toEqual(FACTORY_RECIPES);
    expect([...FACTORY_RECIPES, createRecipe('Jump', [60, 0, 5])].map(tooSteep)).toEqual([
      undefined,
      undefined,
      undefined,
      1,
    ]);
  });

  test('is made under a name of its own, and deleted', async () => {
    const { screen, tap, confirm, enter } = await showOven({ ...IDLE, role: 'engineer' });
    const names = () => recipes.get().map(({ name }) => name);
    await tap('Recipes', 'New recipe');
    await enter(screen.getByRole('textbox'), 'Epoxy 160');
    screen.getByText('That name is taken.');
    await screen.type('b\n');
    await tap('Save');
    expect(names().at(-1)).toBe('Epoxy 160b');
    await tap('Edit', 'Delete');
    await confirm('Delete');
    expect(names()).toEqual(FACTORY_RECIPES.map(({ name }) => name));
  });
});

test('the screen saver comes when the panel is left alone, and gives way to an alarm', async () => {
  const { screen, run } = await showOven(IDLE, { screenSaver: 1 });
  const saver = () => screen.queryByTestId('screen saver');
  const start = button(screen, 'Batch');
  await screen.advance(MINUTE);
  expect(saver()).toBeDefined();
  await screen.tap({ x: start.rect.x + 9, y: start.rect.y + 9 });
  expect([saver(), screen.queryByText('Back')]).toEqual([undefined, undefined]);
  await screen.advance(MINUTE);
  await screen.act(() => run.set(tags.exhaustFault, true));
  await screen.tap('Acknowledge');
  await screen.advance(MINUTE);
  expect(saver()).toBeUndefined();
});

test('the trend keeps its span', async () => {
  const { tap } = await showOven(IDLE);
  await tap('Trend', 'Zoom in', 'Overview', 'Trend', 'Zoom in');
  expect(preferences.get().trendSpan).toBe(2 * MINUTE);
});

test('a second of the overview costs under 2,000 bytes, once it is warm', async () => {
  const { screen } = await showOven({ past: 15 * MINUTE });
  await screen.advance(8000);
  expect(await screen.advance(1000)).toBeWithinBudget(2000);
});

describe('languages', () => {
  test('cover each tag, state and role', () => {
    const labels = [...Object.values(tags).flatMap((tag) => [tag, ...(tag.states ?? [])]), ...plant.access.roles];
    expect(labels.map(({ label }) => label).filter((label) => !(label in german))).toEqual([]);
  });

  test.each([
    ['en', { panel: '320x240' }],
    ['de', {}],
    ['zh', {}],
    ['ar', {}],
  ])('%s fits every page', async (language, display) => {
    const { screen, run } = await showOven({ past: 2 * MINUTE, role: 'operator' }, { language, unit: '°F' }, display);
    const { text, locale } = LANGUAGES[language];
    await screen.act(() => run.force(tags.zone2, 251));
    screen.getByText(text('Zone 2 is too hot'));
    const path = ['Overview', 'Batch', 'Recipes', 'Edit', 'Escape', 'Trend', 'Alarms', 'Changes', 'Settings'];
    for (const name of path) {
      if (name === 'Escape') await screen.press(name);
      else await screen.tap(screen.queryByRole('tab', { name: text(name) }) ?? text(name));
      screen.assertNoCutText();
      screen.assertNoMissingGlyphs();
    }
    expect(screen.getByRole('tablist').rect.x > 0).toBe(locale.tag.startsWith('ar'));
  });
});
