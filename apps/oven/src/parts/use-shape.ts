import { useDisplay } from 'blitkit/widgets';

/** The oven is laid out for 480x272. It also fits that panel on its side, and 320x240. */
export function useShape(): 'wide' | 'tall' | 'small' {
  const { width, height } = useDisplay();
  return height > width ? 'tall' : width < 400 ? 'small' : 'wide';
}
