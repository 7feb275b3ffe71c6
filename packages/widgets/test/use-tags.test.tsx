import { defineSimulation, defineTags } from 'blitkit/plant';
import { Label, PlantProvider, Simulate, useTags } from 'blitkit/widgets';
import { expect, test } from 'vitest';
import { show } from './helpers.tsx';

test('useTags gives stored values with their worst quality, and follows only those named', async () => {
  const tags = defineTags({ heat: { unit: '°C' }, name: { type: 'string' }, other: {} });
  let [run, renders] = [undefined, 0];
  const simulation = defineSimulation(tags, {
    initial: { heat: 100, name: 'A' },
    onStart: (started) => (run = started),
  });
  function Recipe() {
    renders++;
    return <Label>{JSON.stringify(useTags(tags, ['heat', 'name']))}</Label>;
  }
  const screen = await show(
    <Simulate simulation={simulation}>
      <PlantProvider units={{ '°C': '°F' }}>
        <Recipe />
      </PlantProvider>
    </Simulate>,
  );
  const after = async (change) => {
    await screen.act(change);
    return JSON.parse(screen.texts()[0]);
  };
  const before = renders;
  expect(await after(() => run.set(tags.other, 1))).toEqual({ quality: 'good', values: { heat: 100, name: 'A' } });
  expect(renders).toBe(before);
  expect((await after(() => run.set(tags.name, 'B'))).values.name).toBe('B');
  expect(await after(() => run.setConnected(false))).toEqual({ quality: 'stale', values: { heat: 100, name: 'B' } });
  expect(await after(() => [run.setConnected(true), run.set(tags.heat, undefined)])).toEqual({ quality: 'bad' });
});
