import type { Story } from '@blitkit/widgets';
import type { ReactNode } from 'react';
import type { Highlight } from '../preview/outlines.tsx';
import type { FrameChoice } from '../running/use-frame-choice.ts';
import { Tabs } from '../ui/tabs.tsx';
import { Cost } from './cost.tsx';
import { MemoryMap } from './memory-map.tsx';
import { Operations } from './operations.tsx';
import { RegisterTable } from './register-table.tsx';
import { SceneTree } from './scene-tree.tsx';
import { Timeline } from './timeline.tsx';

interface InspectorProps {
  readonly choice: FrameChoice;
  readonly story: Story;
  onHighlight(highlight: Highlight | undefined): void;
}

export function Inspector({ choice, story, onHighlight }: InspectorProps): ReactNode {
  const { frame } = choice;
  const point = (highlight: Highlight | undefined): void => {
    choice.glance(highlight !== undefined);
    onHighlight(highlight?.areas.length || highlight?.cause ? highlight : undefined);
  };
  const assets = { fonts: story.options.fonts, images: story.options.display?.images };
  return (
    <aside className="inspector" aria-label="Inspector">
      <Timeline choice={choice} />
      <Cost frame={frame} onPoint={point} />
      <Tabs
        label="Frame"
        tabs={{
          Operations: frame && <Operations frame={frame} onPoint={point} />,
          Scene: frame && <SceneTree frame={frame} assets={assets} onPoint={point} />,
          Registers: frame && <RegisterTable frame={frame} />,
          Memory: frame && <MemoryMap frame={frame} />,
        }}
      />
    </aside>
  );
}
