import { useDisplay } from 'blitkit/widgets';

/** The panel is laid out for 480x272. On a narrower screen it leaves details out, and on an upright one it stacks. */
export function useShape(): { narrow: boolean; upright: boolean } {
  const { width, height } = useDisplay();
  return { narrow: width < 480, upright: height > width };
}
