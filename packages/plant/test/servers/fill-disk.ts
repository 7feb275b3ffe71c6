// Saves ever more, until the limit on its file's size stops it.
import { randomBytes } from 'node:crypto';
import { definePlant, defineStore } from 'blitkit/plant';
import { openPlant } from 'blitkit/plant/node';

const recipes = defineStore('recipes', { initial: [], journal: false });
const plant = definePlant({ tags: {}, stores: [recipes] });
await openPlant(plant, { folder: process.argv[2] });
let [saved, failure] = [-1, undefined];
for (; !failure; saved++)
  failure = await recipes.update((list) => list.push(randomBytes(30_000).toString('hex'))).catch((error) => error);
await plant.save().catch(() => {});
console.log(`result: ${JSON.stringify([saved, failure.code, plant.alarms.get('panel.storageFailed').state])}`);
