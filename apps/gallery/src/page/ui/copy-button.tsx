import { type ReactNode, useEffect, useState } from 'react';
import { Icon } from './icon.tsx';

interface CopyButtonProps {
  readonly label: string;
  readonly title: string;
  readonly icon: 'link' | 'copy';
  readonly text: string;
}

const CONFIRMATION_TIME = 1500;

export function CopyButton({ label, title, icon, text }: CopyButtonProps): ReactNode {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), CONFIRMATION_TIME) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch {
      // A page that comes from another machine by plain HTTP has no clipboard.
      prompt(`${label}:`, text);
    }
  };
  return (
    <button type="button" className="button" aria-label={label} title={title} onClick={copy}>
      <Icon name={copied ? 'tick' : icon} />
    </button>
  );
}
