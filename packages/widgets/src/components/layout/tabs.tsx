import { BlitkitError, checkProp, oneOf, requireProp, TEXT, type ValueRule } from '@blitkit/core';
import { Children, Fragment, isValidElement, type ReactNode, useState } from 'react';
import { useControl } from '../../input/use-control.ts';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { PageGateProvider } from '../../runtime/page-gate.tsx';
import { TextStyle, useFaces, useTheme } from '../../theme/theme-context.tsx';
import { Box, type BoxProps, Row } from './box.tsx';
import { Divider } from './divider.tsx';
import { Label } from './label.tsx';

/** The props of `Tab`. Those of a Box go to its page. */
export interface TabProps extends BoxProps {
  title: string;
  /** What `value` and `onChange` call it. Default: its title. */
  id?: string;
  /** Shown before the title, in the title's colour. */
  icon?: ReactNode;
  disabled?: boolean;
}

/** The props of `Tabs`. */
export interface TabsProps<Id extends string = string> extends ItemProps {
  /** The tab that is shown. Without it, Tabs keeps track itself. */
  value?: Id;
  onChange?: (id: Id) => unknown;
  /** Where the bar is. Default `top`. */
  placement?: 'top' | 'bottom';
  disabled?: boolean;
  /** Drop the pages that are not shown, with their state and timers. By default they are only hidden. */
  unmountInactive?: boolean;
  /** `Tab` elements. */
  children?: ReactNode;
}

const PLACEMENT: ValueRule = oneOf(['top', 'bottom']);
const MARKER = 3;

/** One page of `Tabs`. */
export function Tab(_props: TabProps): ReactNode {
  throw new BlitkitError('a Tab belongs directly inside Tabs');
}

function tabsIn(children: ReactNode): (TabProps & { id: string })[] {
  return Children.toArray(children).flatMap((child) => {
    if (isValidElement<TabProps>(child) && child.type === Fragment) return tabsIn(child.props.children);
    if (!isValidElement<TabProps>(child) || child.type !== Tab)
      throw new BlitkitError('Tabs takes only Tab elements; wrap each page in <Tab title="...">');
    requireProp("a Tab's title", child.props.title, TEXT);
    return [{ ...child.props, id: child.props.id ?? child.props.title }];
  });
}

/** Pages behind a bar of tabs. It grows to fill its parent. */
export function Tabs<Id extends string = string>(props: TabsProps<Id>): ReactNode {
  const { value, onChange, placement = 'top', disabled, unmountInactive, children, ...item } = props;
  checkProp('placement', placement, PLACEMENT);
  const tabs = tabsIn(children);
  const ids = tabs.map(({ id }) => id);
  const twice = ids.find((id, index) => ids.indexOf(id) !== index);
  if (twice !== undefined) throw new BlitkitError(`two tabs have the id ${JSON.stringify(twice)}; give each its own`);
  checkProp('value', value, oneOf(ids));
  const [own, setOwn] = useState<string>();
  const active = value ?? (tabs.find(({ id }) => id === own) ?? tabs.find((tab) => !tab.disabled))?.id;
  const choose = (id: string): unknown => {
    setOwn(id);
    return id !== active && onChange?.(id as Id);
  };
  return (
    <Box flexGrow={1} flexShrink={1} flexDirection={placement === 'top' ? 'column' : 'column-reverse'} {...item}>
      <Row role="tablist" background="surface">
        {tabs.map((tab) => (
          <TabButton
            key={tab.id}
            tab={tab}
            active={tab.id === active}
            disabled={disabled || tab.disabled}
            edge={placement === 'top' ? 'bottom' : 'top'}
            onPress={() => choose(tab.id)}
          />
        ))}
      </Row>
      <Divider />
      {tabs.map(({ id, title, icon: _icon, disabled: _disabled, ...page }) =>
        unmountInactive && id !== active ? null : (
          <PageGateProvider key={id} hidden={id !== active}>
            <Box role="tabpanel" name={title} flexGrow={1} flexShrink={1} {...page} hidden={id !== active} />
          </PageGateProvider>
        ),
      )}
    </Box>
  );
}

interface TabButtonProps {
  tab: TabProps;
  active: boolean;
  disabled: boolean | undefined;
  /** The side that faces the page. */
  edge: 'top' | 'bottom';
  onPress(): unknown;
}

function TabButton({ tab: { title, icon }, active, disabled, edge, onPress }: TabButtonProps): ReactNode {
  const { controlHeight, spacing } = useTheme();
  const { marker } = useFaces().tab;
  const control = useControl({ disabled, onPress });
  const inverted = marker === 'fill' && active && !disabled;
  const ink = inverted ? 'onAccent' : active ? 'text' : 'textMuted';
  return (
    <Row
      role="tab"
      name={title}
      value={active}
      flexGrow={1}
      flexShrink={1}
      alignItems="center"
      justifyContent="center"
      gap={spacing * 0.75}
      paddingX={spacing / 2}
      minHeight={controlHeight}
      background={inverted ? 'accent' : control.pressed ? 'control' : undefined}
      control={control}
    >
      <TextStyle color={disabled ? 'textDisabled' : ink} font="strong">
        {icon}
        <Label wrap={false}>{title}</Label>
      </TextStyle>
      {active && !inverted && (
        <Box
          position="absolute"
          left={spacing}
          right={spacing}
          {...{ [edge]: 0 }}
          height={MARKER}
          background={disabled ? 'textDisabled' : 'accent'}
        />
      )}
    </Row>
  );
}
