import { readFileSync, writeFileSync } from 'node:fs';

/** Replaces what stands between `<!-- bench: NAME -->` and `<!-- end -->` in a page. */
export function replaceSection(page: string, name: string, content: string): string {
  const opening = `<!-- bench: ${name} -->`;
  const start = page.indexOf(opening);
  const end = page.indexOf('<!-- end -->', start);
  if (start < 0 || end < 0) throw new Error(`there is no section from ${opening} to <!-- end -->`);
  return `${page.slice(0, start)}${opening}\n\n${content}\n\n${page.slice(end)}`;
}

/** Puts each section into its page: the headline into the README, and the others into the manual. */
export function writeDocs(sections: Readonly<Record<string, string>>): void {
  for (const [name, content] of Object.entries(sections)) {
    const path = name === 'headline' ? 'README.md' : 'docs/performance.md';
    const compact = content.replace(/ {2,}/g, ' ').replace(/-{4,}/g, '---');
    writeFileSync(path, replaceSection(readFileSync(path, 'utf8'), name, compact));
  }
}
