import type { ReactNode } from 'react';
import { Icon } from './icon.tsx';

export function Fault({ title, message }: { readonly title: string; readonly message: string }): ReactNode {
  return (
    <div className="fault" role="alert">
      <h2>
        <Icon name="warning" /> {title}
      </h2>
      <pre>{message}</pre>
    </div>
  );
}
