import { Simulate } from 'blitkit/widgets';
import { type ReactNode, useState } from 'react';
import { Panel, type PanelProps } from './panel.tsx';
import { simulation } from './station/simulation.ts';
import { tags } from './station/tags.ts';

export { options } from './panel.tsx';

export interface PumpStationProps extends PanelProps {
  /** The same seed gives the same run. */
  seed?: number;
  /** Trouble from the start. */
  scenario?: { readonly storm?: boolean; readonly blockage?: boolean; readonly cableCut?: boolean };
}

/** The panel on a simulated station, with nothing kept on disk. connected.tsx runs it on a controller. */
export default function PumpStation({ seed = 1, scenario = {}, ...panel }: PumpStationProps): ReactNode {
  const [staged] = useState(() =>
    simulation.with({
      seed,
      onStart(run): void {
        run.set(tags.storm, Boolean(scenario.storm));
        run.set(tags.blockage, Boolean(scenario.blockage));
        run.setConnected(!scenario.cableCut);
      },
    }),
  );
  return (
    <Simulate simulation={staged}>
      <Panel {...panel} />
    </Simulate>
  );
}
