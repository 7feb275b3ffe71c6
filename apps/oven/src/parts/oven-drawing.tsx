import { Column, Icon, type ItemProps, loadSvg, Readout, Svg, SvgPart, useTag, useTheme } from 'blitkit/widgets';
import { Fragment, type ReactNode, useState } from 'react';
import { doorLocked, tags, ZONES, type Zone } from '../oven/tags.ts';
import { DoorDialog } from './door-dialog.tsx';
import { useShape } from './use-shape.ts';
import { ZoneDialog } from './zone-dialog.tsx';

const drawing = await loadSvg(new URL('./oven.svg', import.meta.url));

/** Few steps, so that the chip can keep each picture. */
const GLOW = ['#586470', '#a04830', '#e06428', '#ffa040'] as const;
/** In the grey theme, colour means that something is wrong. */
const GREY_GLOW = ['#586470', '#8894a0', '#c0c8d0', '#ffffff'] as const;

function Lock(): ReactNode {
  const { value, quality } = useTag(doorLocked);
  return quality === 'good' && <Icon name={value ? 'lock' : 'lock-open-variant'} size={16} color="textMuted" />;
}

/** The oven from the side. A zone or the door opens its details. */
export function OvenDrawing(item: ItemProps): ReactNode {
  const [opened, setOpened] = useState<Zone | 'door'>();
  const wide = useShape() === 'wide';
  const glow = useTheme().name === 'grey' ? GREY_GLOW : GLOW;
  const close = (): void => setOpened(undefined);
  return (
    <>
      <Svg src={drawing} color="outline" {...item}>
        <SvgPart
          id="door"
          tag={tags.door}
          level={(open) => 1 - open * 0.009}
          levelFrom="top"
          onPress={() => setOpened('door')}
        />
        <SvgPart id="lock" placeholder alignItems="center" justifyContent="center">
          <Lock />
        </SvgPart>
        {ZONES.map((zone) => (
          <Fragment key={zone.number}>
            <SvgPart id={`fan-${zone.number}`} tag={tags.fans} spin={(on) => (on ? 0.5 : 0)} />
            <SvgPart
              id={`heater-${zone.number}`}
              tag={zone.power}
              color={(power) => glow[Math.ceil((power / 100) * 3)]}
            />
            <SvgPart id={`reading-${zone.number}`} tag={zone.temperature} placeholder onPress={() => setOpened(zone)}>
              <Column flex={1} justifyContent="center" radius={5} background="surface">
                <Readout
                  tag={zone.temperature}
                  align="center"
                  showLabel={wide}
                  font={{ size: wide ? 24 : 15, bold: true }}
                />
              </Column>
            </SvgPart>
          </Fragment>
        ))}
        <SvgPart id="exhaust-fan" tag={tags.exhaust} spin={(on) => (on ? 0.5 : 0)} />
        <SvgPart id="exhaust-housing" tag={tags.exhaustFault} tone={(failed) => (failed ? 'danger' : undefined)} />
        <SvgPart id="flue" tag={tags.exhaust} flow={(on) => (on ? 6 : 0)} flowColor="#e0e8f0" />
      </Svg>
      {opened === 'door' ? <DoorDialog onClose={close} /> : opened && <ZoneDialog zone={opened} onClose={close} />}
    </>
  );
}
