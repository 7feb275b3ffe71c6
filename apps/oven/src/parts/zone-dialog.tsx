import { Dialog, LinearScale, NumberField, ProgressBar, useTag } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { isRunning, tags, type Zone } from '../oven/tags.ts';

export function ZoneDialog({ zone, onClose }: { zone: Zone; onClose(): void }): ReactNode {
  const running = isRunning(useTag(tags.state).value);
  return (
    <Dialog open onClose={onClose}>
      <LinearScale tag={zone.temperature} setpoint={running ? tags.setpoint : undefined} />
      <ProgressBar tag={zone.power} />
      <NumberField tag={zone.trim} />
    </Dialog>
  );
}
