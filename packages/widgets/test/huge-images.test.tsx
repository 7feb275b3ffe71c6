import { Box, ErrorBoundary, Image, Label } from 'blitkit/widgets';
import { expect, test } from 'vitest';
import { show } from './helpers.tsx';

const RED = { width: 2, height: 2, rgba: Uint8Array.from({ length: 16 }, (_, i) => [255, 0, 0, 255][i % 4]) };

test.each([
  [{ width: 8000, height: 8000 }],
  [{ width: 30_000, height: 30_000, fit: 'cover' }],
  [{ width: 12, height: 30_000, fit: 'stretch' }],
  [{ width: 30_000 }],
])('an Image of %j is made only where it is in sight', async (props) => {
  const before = process.memoryUsage().arrayBuffers;
  const screen = await show(<Image src={RED} {...props} />);
  expect(screen.colorAt({ x: 5, y: 200 })).toMatch(/^#f[8f]0000$/);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(100 * 2 ** 20);
});

test('an Image beyond any size is an error that a boundary catches', async () => {
  const screen = await show(
    <ErrorBoundary fallback={(error) => <Label>{error.message}</Label>}>
      <Box>
        <Image src={RED} width={1e9} />
      </Box>
    </ErrorBoundary>,
    { onError() {} },
  );
  expect(screen.getByText(/width/)).toBeDefined();
});
