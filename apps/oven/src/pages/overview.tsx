import { Column } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { BatchBar } from '../parts/batch-bar.tsx';
import { OvenDrawing } from '../parts/oven-drawing.tsx';
import { useShape } from '../parts/use-shape.ts';
import { BatchChart } from './batch.tsx';

export function Overview(): ReactNode {
  const tall = useShape() === 'tall';
  return (
    <Column flex={1} gap={6}>
      <OvenDrawing {...(tall ? { width: '100%' } : { flex: 1 })} />
      {tall && <BatchChart />}
      <BatchBar />
    </Column>
  );
}
