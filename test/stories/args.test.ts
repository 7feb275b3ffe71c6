import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { argControls } from '../../apps/gallery/src/page/details/arg-controls.ts';
import { storyFiles, withStory } from './all-stories.ts';

/** Props that show only with some input, at some time or with another arg. It is enough that the component gets them. */
const BEHAVIOUR =
  /^(min|max|step|maxLength|numeric|placeholder|options|disabled|effect|period|duration|slide|inset|showSilence|blink)$/;
const ROLES = ['button', 'switch', 'checkbox', 'radio', 'slider', 'spinbutton', 'textbox', 'combobox', 'tab', 'row'];

/** Values like one that a story has: the same object or array with its numbers or texts changed, or with less in it. */
function variantsOf(value) {
  if (typeof value === 'boolean') return [!value];
  if (typeof value === 'number')
    return [value + 1, value * 2, Math.round(value / 2), value * 10, value + 50, value - 50, 1];
  if (typeof value === 'string')
    return /^#[\da-f]{6}$/i.test(value) ? ['#ff00ff'] : [`X${value}`, `${value}1`, 'danger', 'fan'];
  if (value === null || value === undefined) return [1, 'X', true];
  const parts = Object.entries(value).flatMap(([key, part]) =>
    variantsOf(part)
      .slice(0, 3)
      .map((other) => Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: other })),
  );
  return [...(Array.isArray(value) ? [value.slice(1), [...value, 'X']] : [{}]), ...parts.slice(0, 6)];
}

function editsOf({ type, initial, choices, limits: { min, max } }) {
  if (choices.length > 0) return choices.map(({ value }) => value).filter((value) => value !== initial);
  const others = variantsOf(initial ?? { boolean: false, number: 1, range: 1, text: '', color: '#000000' }[type]);
  const inRange = (value) => !(value < min || value > max);
  return [min, max, ...others].filter((value) => value !== undefined && value !== initial && inRange(value));
}

/** All that is seen of a story as time passes, as it is played, and as it is worked by encoder and by touch. */
function impressionsOf(story, args) {
  return withStory(story, { args }, async (screen, { play }) => {
    const seen = [];
    const look = async (action) => {
      await action().catch(() => {});
      seen.push(createHash('sha1').update(screen.picture().pixels).digest('hex'));
    };
    const wait = async () => {
      for (const time of [100, 500, 2600]) await look(() => screen.advance(time));
    };
    await look(async () => {});
    await wait();
    for (const action of [play, () => screen.turn(1), () => screen.press(), () => screen.turn(1), () => screen.press()])
      await look(action);
    const [control] = ROLES.flatMap((role) => screen.getAllByRole(role)).reverse();
    if (control) await look(() => screen.hold(control, 1000));
    await wait();
    return seen.join();
  });
}

/** Whether an instance of a component on the screen has been given a prop. */
function isGiven(screen, component, name, value) {
  const type = component?.type ?? component;
  const has = (fiber) =>
    Boolean(fiber) &&
    ((fiber.type === type && fiber.memoizedProps[name] === value) || has(fiber.child) || has(fiber.sibling));
  let root = screen.app.view.tree.root.children[0].fiber;
  while (root.return) root = root.return;
  return has(root.stateNode.current);
}

/** The controls whose edits change nothing at once. */
async function quietControls(story, component) {
  const controls = argControls(story).filter(({ type }) => type !== 'fixed');
  if (controls.length === 0) return [];
  return withStory(story, {}, async (screen, { element }) => {
    const changes = async ({ name }, value) => {
      const update = await screen.rerender(element({ [name]: value })).catch(() => undefined);
      const changed = update && (update.bytes > 0 || (BEHAVIOUR.test(name) && isGiven(screen, component, name, value)));
      await screen.rerender(element({}));
      return changed;
    };
    const quiet = [];
    for (const control of controls) {
      let changed = false;
      for (const value of editsOf(control)) changed ||= await changes(control, value);
      if (!changed) quiet.push(control);
    }
    return quiet;
  });
}

test.each(storyFiles)('in %s every arg that has a control changes something', async (_, stories, component) => {
  const idle = [];
  for (const story of stories) {
    const quiet = await quietControls(story, component);
    const usual = quiet.length > 0 && (await impressionsOf(story, {}));
    for (const control of quiet) {
      let changed = false;
      for (const value of editsOf(control).slice(0, 2))
        changed ||= usual !== (await impressionsOf(story, { [control.name]: value }).catch(() => usual));
      if (!changed) idle.push(`${story.name}: ${control.name}`);
    }
  }
  expect(idle).toEqual([]);
});
