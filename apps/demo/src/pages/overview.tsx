import { Box, Column, Gauge, ProgressBar, Readout, Row, useObserved, useSize } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { DRY_LEVEL, PUMPS, tags } from '../station/tags.ts';
import { useShape } from '../use-shape.ts';
import { Card, GAP } from './card.tsx';
import { PumpCard } from './pump-card.tsx';

const GAUGES = [tags.outflow, tags.pressure];

export function Overview(): ReactNode {
  const { narrow, upright } = useShape();
  return (
    <Column flex={1} padding={GAP} gap={GAP}>
      <Box flex={1} flexDirection={upright ? 'column' : 'row'} gap={GAP}>
        <WellCard />
        <GaugeCards flex={upright ? 1.4 : 3} />
      </Box>
      <Box flexDirection={upright && narrow ? 'column' : 'row'} gap={GAP}>
        {PUMPS.map((pump) => (
          <PumpCard key={pump.mode.name} {...pump} />
        ))}
      </Box>
    </Column>
  );
}

function WellCard(): ReactNode {
  const { narrow, upright } = useShape();
  const [size, onLayout] = useSize();
  const { width, height } = size ?? { width: 0, height: 0 };
  const level = { tag: tags.level, limits: { warningLow: DRY_LEVEL, alarmHigh: useObserved(tags.alarmLevel).value } };
  const small = narrow && !upright;
  return (
    <Card
      flex={upright ? 1 : 1.75}
      flexDirection="row"
      padding={small || height < 70 ? GAP : 10}
      gap={small ? 4 : 8}
      onLayout={onLayout}
    >
      <ProgressBar
        {...level}
        orientation="vertical"
        showLabel={false}
        showValue={false}
        thickness={small ? 8 : Math.max(28, Math.round(width / 3) - 34)}
        color="info"
      />
      <Column flex={1} justifyContent={height > 160 ? 'space-evenly' : 'space-between'}>
        <Readout {...level} font={small || height < 70 ? 'title' : 'readout'} />
        <Readout tag={tags.inflow} hidden={height < 90} font="title" />
      </Column>
    </Card>
  );
}

/** Gauges side by side, all of one size, and as large as their cards allow. */
function GaugeCards({ flex }: { flex: number }): ReactNode {
  const [size, onLayout] = useSize();
  const { width, height } = size ?? { width: 0, height: 0 };
  const cardWidth = (width + GAP) / GAUGES.length - GAP;
  const diameter = Math.max(48, Math.floor(Math.min(cardWidth - 12, (height - 24) / 0.75)));
  return (
    <Row flex={flex} gap={GAP} onLayout={onLayout}>
      {GAUGES.map((tag) => (
        <Card key={tag.name} flex={1} justifyContent="center">
          <Gauge tag={tag} size={diameter} />
        </Card>
      ))}
    </Row>
  );
}
