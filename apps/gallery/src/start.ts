import { announce, serveGallery } from './index.ts';
import { OWN_STORIES } from './own-stories.ts';

announce(await serveGallery(OWN_STORIES));
