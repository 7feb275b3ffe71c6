import { createRoot, type Root } from 'react-dom/client';
import { type ListedFile, loadCatalogue } from './catalogue/catalogue.ts';
import { Gallery } from './gallery.tsx';

let root: Root | undefined;
let latest: readonly ListedFile[] | undefined;

/** Called by the generated entry module: at the start, and again after each change to the stories. */
export async function showGallery(files: readonly ListedFile[]): Promise<void> {
  latest = files;
  const catalogue = await loadCatalogue(files);
  if (files !== latest) return;
  root ??= createRoot(document.getElementById('gallery') ?? document.body);
  root.render(<Gallery catalogue={catalogue} />);
}
