// Makes the pictures in docs/pictures: all of them, or those of the scripts that are named.
import { readdirSync } from 'node:fs';
import { parse } from 'node:path';

const folder: URL = new URL('./pictures/', import.meta.url);
const scripts: string[] = readdirSync(folder).filter((file) => /\.tsx?$/.test(file));
const known: string[] = scripts.map((file) => parse(file).name);
const wanted: string[] = process.argv.length > 2 ? process.argv.slice(2) : known;

const unknown: string | undefined = wanted.find((name) => !known.includes(name));
if (unknown) {
  console.error(`no script is named ${unknown}; they are ${known.join(', ')}`);
  process.exit(1);
}
for (const name of wanted) {
  console.log(name);
  await import(new URL(scripts[known.indexOf(name)], folder).href);
}
