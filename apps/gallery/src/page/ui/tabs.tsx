import { type KeyboardEvent, type ReactNode, useId, useState } from 'react';

interface TabsProps {
  readonly label: string;
  readonly className?: string;
  /** Shown until the user chooses one. Default: the first. */
  readonly preferred?: string;
  /** The content of each tab, by its title. `false` leaves the tab out. */
  readonly tabs: Readonly<Record<string, ReactNode>>;
}

export function Tabs({ label, className = '', preferred = '', tabs }: TabsProps): ReactNode {
  const titles = Object.keys(tabs).filter((title) => tabs[title] !== false);
  const [wanted, setWanted] = useState('');
  const chosen = Math.max(0, titles.indexOf(wanted || preferred));
  const id = useId();
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent<HTMLElement>): void => {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    const next = (chosen + (key === 'ArrowLeft' ? titles.length - 1 : 1)) % titles.length;
    setWanted(titles[next]);
    currentTarget.querySelectorAll('button')[next].focus();
  };
  return (
    <div className={`tabs ${className}`}>
      <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {titles.map((title, index) => (
          <button
            key={title}
            id={`${id}-${index}`}
            type="button"
            role="tab"
            aria-selected={index === chosen}
            aria-controls={id}
            tabIndex={index === chosen ? 0 : -1}
            onClick={() => setWanted(title)}
          >
            {title}
          </button>
        ))}
      </div>
      <div key={titles[chosen]} id={id} role="tabpanel" aria-labelledby={`${id}-${chosen}`}>
        {tabs[titles[chosen]]}
      </div>
    </div>
  );
}
