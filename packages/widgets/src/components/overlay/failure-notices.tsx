import { type ReactNode, useSyncExternalStore } from 'react';
import { useInputRouter } from '../../input/input-context.ts';
import type { Notice } from '../../input/notices.ts';
import { useKeys } from '../../input/use-keys.ts';
import { Label } from '../layout/label.tsx';
import { Toast } from './toast.tsx';

// Long enough to read twice. It still goes by itself, because a panel with only an encoder cannot tap it.
const DURATION = 10_000;

/** Shows the failures that no control can, one after another. Every app has one. */
export function FailureNotices(): ReactNode {
  const { notices } = useInputRouter();
  const notice = useSyncExternalStore(notices.subscribe, notices.list).at(0);
  if (!notice) return null;
  return (
    <FailureToast key={`${notice.name} ${notice.reason}`} notice={notice} onClose={() => notices.dismiss(notice)} />
  );
}

function FailureToast({ notice: { name, reason }, onClose }: { notice: Notice; onClose(): void }): ReactNode {
  useKeys((key) => {
    if (key === 'Escape') onClose();
    return key === 'Escape';
  });
  return (
    <Toast testId="failure-notice" tone="danger" effect="none" duration={DURATION} onClose={onClose}>
      <Label maxLines={4}>{name ? `${name}: ${reason}` : reason}</Label>
    </Toast>
  );
}
