import { Box, Icon, Label, TextStyle, useControl, useNavigation, useObserved, usePlant } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { type Message, useText } from '../language/languages.ts';
import type { OvenPages } from '../pages/pages.ts';
import { useShape } from './use-shape.ts';

interface Entry {
  readonly page: Exclude<keyof OvenPages, 'batch' | 'editor'>;
  readonly title: Message;
  readonly icon: string;
}

const ENTRIES: readonly Entry[] = [
  { page: 'overview', title: 'Overview', icon: 'view-dashboard' },
  { page: 'recipes', title: 'Recipes', icon: 'book-open-variant' },
  { page: 'trend', title: 'Trend', icon: 'chart-line' },
  { page: 'alarms', title: 'Alarms', icon: 'bell' },
  { page: 'settings', title: 'Settings', icon: 'cog' },
];

function AlarmCount(): ReactNode {
  const { length } = useObserved(usePlant().alarms).list.filter(({ state }) => state !== 'shelved');
  return (
    <Box hidden={length === 0} position="absolute" top={2} end={4} minWidth={16} radius={8} background="warning">
      <Label font={{ size: 12, bold: true }} color="onStatus" align="center" marginX={3}>
        {length}
      </Label>
    </Box>
  );
}

function MenuItem({ page, title, icon }: Entry): ReactNode {
  const { stack, reset } = useNavigation<OvenPages>();
  const control = useControl({ onPress: () => reset(page) });
  const [name, wide] = [useText()(title), useShape() === 'wide'];
  const active = stack[0] === page;
  const background = active ? 'accent' : control.pressed ? 'control' : undefined;
  return (
    <Box
      role="tab"
      name={name}
      value={active}
      control={control}
      flex={1}
      radius={6}
      background={background}
      alignItems="center"
      justifyContent="center"
    >
      <TextStyle color={active ? 'onAccent' : 'textMuted'} font="small">
        <Icon name={icon} />
        {wide && <Label wrap={false}>{name}</Label>}
      </TextStyle>
      {page === 'alarms' && <AlarmCount />}
    </Box>
  );
}

export function Menu(): ReactNode {
  const shape = useShape();
  const place =
    shape === 'tall' ? ({ flexDirection: 'row', height: 48 } as const) : { width: shape === 'wide' ? 70 : 46 };
  return (
    <Box role="tablist" padding={3} gap={2} background="surface" {...place}>
      {ENTRIES.map((entry) => (
        <MenuItem key={entry.page} {...entry} />
      ))}
    </Box>
  );
}
