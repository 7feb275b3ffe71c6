import { definePlant, defineStore, defineTags } from 'blitkit/plant';
import { type OpenPlant, openPlant } from 'blitkit/plant/node';
import type { App, StartContext } from 'blitkit/widgets';

export { Features as default, options } from './screen.tsx';

const starts = defineStore('starts', { initial: 0 });
const plant = definePlant({ tags: defineTags({ level: {} }), stores: [starts] });

export async function start(_app: App, { args: [folder] }: StartContext): Promise<OpenPlant> {
  const storage = await openPlant(plant, { folder });
  await starts.set(starts.get() + 1);
  console.log(`start number ${starts.get()}`);
  return storage;
}
