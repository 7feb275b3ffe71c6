import { createRoot, type Root } from 'react-dom/client';
import { type ListedFile, loadCatalogue } from './catalogue/catalogue.ts';
import { Gallery } from './gallery.tsx';

let root: Root | undefined;
let latest: readonly ListedFile[] | undefined;

/** Called by the generated entry module: at the start, and again after each change to the stories. */
export function showGallery(files: readonly ListedFile[]): void {
  latest = files;
  loadCatalogue(files, (catalogue) => {
    if (files !== latest) return;
    root ??= createRoot(document.getElementById('gallery') ?? document.body);
    root.render(<Gallery catalogue={catalogue} />);
  });
}
