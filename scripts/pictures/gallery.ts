// Takes the gallery's screenshot in Chromium: the demo, with one of its operations pointed at.
import { writeUserFile } from 'blitkit/driver/node';
import { serveGallery } from '../../apps/gallery/src/index.ts';
import { OWN_STORIES } from '../../apps/gallery/src/own-stories.ts';
import { launchChromium } from '../../apps/gallery/test/chromium.ts';

const browser = await launchChromium();
const gallery = await serveGallery(OWN_STORIES, { port: 0 });
try {
  const page = await browser.newPage({ viewport: { width: 1512, height: 860 }, deviceScaleFactor: 2 });
  page.setDefaultTimeout(120_000);
  await page.goto(gallery.urls[0]);
  await page.getByRole('heading', { name: /^Frame [3-9]\d$/ }).waitFor();
  await page.getByRole('button', { name: 'Hold' }).click();
  const operations = page.getByRole('listbox', { name: 'Operations' }).getByRole('option');
  const placed = operations.filter({ hasText: 'main' });
  for (let steps = 0; steps < 20 && (await placed.count()) < 10; steps++)
    await page.getByRole('button', { name: 'Previous frame' }).click();
  await operations.filter({ hasText: /^copy/ }).or(placed.last()).first().hover();
  await page.locator('.outlines').waitFor();
  await writeUserFile('docs/pictures/gallery.png', await page.screenshot());
} finally {
  await Promise.all([browser.close(), gallery.close()]);
}
