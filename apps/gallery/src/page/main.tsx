import { createRoot, type Root } from 'react-dom/client';
import { type ListedFile, loadCatalogue } from './catalogue/catalogue.ts';
import { Gallery } from './gallery.tsx';

// Kept on the element, because this module runs again when blitkit's own source is saved.
const container: HTMLElement & { root?: Root; latest?: readonly ListedFile[] } =
  document.getElementById('gallery') ?? document.body;

/** Called by the generated entry module: at the start, and again after each change to the stories. */
export function showGallery(files: readonly ListedFile[]): void {
  container.latest = files;
  loadCatalogue(files, (catalogue) => {
    if (files !== container.latest) return;
    container.root ??= createRoot(container);
    container.root.render(<Gallery catalogue={catalogue} />);
  });
}
