import { textWidth } from '@blitkit/fonts';
import { Fragment, type ReactNode, useState } from 'react';
import { useControl } from '../../../input/use-control.ts';
import { useFont, useTheme } from '../../../theme/theme-context.tsx';
import { Sign } from '../../button/sign.tsx';
import { Box, Row } from '../../layout/box.tsx';
import { Label } from '../../layout/label.tsx';
import { EntryHeader } from './entry-header.tsx';
import { EntryPopup } from './entry-popup.tsx';
import { KEYPAD_WIDTH } from './keypad.tsx';
import { CancelKey, CharacterKeys, EraseKey, Key, KeyRow, OkKey } from './keys.tsx';
import { type PartsEntry, type PartsProps, usePartsEntry } from './use-parts-entry.ts';

/** The pop-up for a date, a time or a duration. Digits fill one part after another; the encoder can also turn each. */
export function PartsKeypad(props: PartsProps): ReactNode {
  return (
    <EntryPopup title={props.title} onCancel={props.onCancel} width={KEYPAD_WIDTH}>
      <PartsKeys {...props} />
    </EntryPopup>
  );
}

function PartsKeys(props: PartsProps): ReactNode {
  const { title, hint, rtl, halves, onCancel } = props;
  const { radius } = useTheme();
  const entry = usePartsEntry(props);
  const keys = (digits: string): ReactNode => (
    <CharacterKeys characters={digits} font="title" onInsert={entry.insert} />
  );
  const halfKey = (half: number): ReactNode =>
    halves ? (
      <Key
        font="small"
        value={entry.half === half}
        tone={entry.half === half ? 'primary' : 'default'}
        onPress={() => entry.setHalf(half)}
      >
        {halves.names[half]}
      </Key>
    ) : (
      <Box flex={1} />
    );
  return (
    <>
      <EntryHeader title={title} hint={hint} refusal={entry.refusal}>
        {({ height }) => (
          <Row
            testId="entry"
            direction={rtl ? 'rtl' : 'ltr'}
            height={height}
            padding={2}
            gap={2}
            justifyContent="center"
            radius={radius}
            background="field"
            borderColor={entry.refusal ? 'danger' : 'outline'}
          >
            {entry.parts.map(({ suffix }, index) => (
              <Fragment key={index}>
                <PartBox entry={entry} index={index} />
                {suffix ? <Label color="textMuted">{suffix}</Label> : null}
              </Fragment>
            ))}
            {halves ? <Label>{halves.names[entry.half]}</Label> : null}
          </Row>
        )}
      </EntryHeader>
      <KeyRow>
        {keys('789')}
        <EraseKey entry={entry} />
      </KeyRow>
      <KeyRow>
        {keys('456')}
        <Key name="Next" onPress={entry.next}>
          <Sign name={rtl ? 'left' : 'right'} />
        </Key>
      </KeyRow>
      <KeyRow>
        {keys('123')}
        <CancelKey onPress={onCancel} />
      </KeyRow>
      <KeyRow>
        {halfKey(0)}
        {keys('0')}
        {halfKey(1)}
        <OkKey entry={entry} />
      </KeyRow>
    </>
  );
}

function PartBox({ entry, index }: { entry: PartsEntry; index: number }): ReactNode {
  const { radius } = useTheme();
  const font = useFont('title');
  const { name, digits } = entry.parts[index];
  const [before, setBefore] = useState<PartsEntry>();
  const control = useControl({
    subject: 'key',
    editing: before !== undefined,
    onPress({ source }): void {
      entry.select(index);
      setBefore(source === 'key' && !before ? entry : undefined);
    },
    onTurn(steps): boolean {
      if (before) entry.adjust(index, steps);
      return before !== undefined;
    },
    onKey(key): boolean {
      if (key !== 'Escape' || !before) return false;
      entry.restore(index, before);
      setBefore(undefined);
      return true;
    },
    onBlur: () => setBefore(undefined),
  });
  const text = entry.texts[index];
  const active = entry.active === index;
  // The focus ring would be lost on the fill.
  const selected = active && entry.fresh && !control.focused;
  return (
    <Box
      role="spinbutton"
      name={name}
      value={text === '' ? undefined : Number(text)}
      minWidth={textWidth(font, '0'.repeat(digits)) + 10}
      justifyContent="center"
      radius={Math.max(0, radius - 2)}
      background={selected ? 'accent' : before ? 'control' : undefined}
      borderColor={active && !selected ? 'accent' : undefined}
      control={control}
    >
      <Label font={font} align="center" wrap={false} color={selected ? 'onAccent' : 'text'}>
        {text || '-'.repeat(digits)}
      </Label>
    </Box>
  );
}
