import type { ReactElement } from 'react';
import { Box } from '../components/layout/box.tsx';
import { Label } from '../components/layout/label.tsx';
import { useLocale } from '../locale/locale.tsx';

// The same in every theme: these must not be taken for one of the app's own pages.
const COLORS = { background: '#000000', outOfService: '#ffcc00', fault: '#ff5555', detail: '#ffffff' } as const;
const LONGEST_DETAIL = 600;

function Notice({ title, color, detail }: { title: string; color: string; detail: string }): ReactElement {
  return (
    <Box flexGrow={1} background={COLORS.background} padding={16} gap={8} justifyContent="center">
      <Label font="title" color={color} align="center">
        {title}
      </Label>
      <Label color={COLORS.detail} align="center" maxLines={8}>
        {detail.slice(0, LONGEST_DETAIL)}
      </Label>
    </Box>
  );
}

/** Fills the screen with "Out of service". It is the exit screen of an app that gives none. */
export function OutOfServiceScreen(): ReactElement {
  const { words } = useLocale();
  return <Notice title={words.outOfService} color={COLORS.outOfService} detail={words.outOfServiceDetail} />;
}

/** The props of `FaultScreen`. */
export interface FaultScreenProps {
  /** Its message is shown. */
  readonly error: Error;
}

/** Fills the screen with "Panel fault" and an error's message. */
export function FaultScreen({ error }: FaultScreenProps): ReactElement {
  const { words } = useLocale();
  return <Notice title={words.panelFault} color={COLORS.fault} detail={error.message} />;
}
