import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { render } from 'blitkit/testing';
import { AlarmList, PlantProvider, Simulate } from 'blitkit/widgets';
import { troubled } from '../../packages/widgets/src/components/plant/parts/story-plant.ts';
import { saveSheet } from './shared/sheet.ts';

const options = { locale: { tag: 'en-GB', timeZone: 'UTC' } };

const list = await render(
  <Simulate simulation={troubled}>
    <PlantProvider plant={troubled.plant}>
      <AlarmList margin={8} />
    </PlantProvider>
  </Simulate>,
  options,
);
const listed = list.picture();
await list.tap('Water too hot');
await saveSheet('alarms', [listed, list.picture()]);
await list.close();

// The picture is of the page's own example.
const [, example] = /```tsx\n([\s\S]*?)```/.exec(readFileSync('docs/live-screen.md', 'utf8')) ?? [];
mkdirSync('out', { recursive: true });
writeFileSync('out/live-screen.tsx', `/** @jsxRuntime automatic */\n${example}`);
const { default: Boiler, simulation } = await import(pathToFileURL('out/live-screen.tsx').href);
const boiler = await render(
  <Simulate simulation={simulation}>
    <Boiler />
  </Simulate>,
  options,
);
await boiler.advance(100_000);
await saveSheet('live-screen', [boiler.picture()]);
await boiler.close();
