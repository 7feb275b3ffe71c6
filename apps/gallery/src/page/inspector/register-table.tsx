import { REG } from '@blitkit/driver';
import type { ReactNode } from 'react';
import type { FrameRecord } from '../running/history.ts';
import { hex } from '../ui/figures.tsx';
import { REGISTER_GROUPS, REGISTER_MEANINGS, type RegisterName } from './register-meanings.ts';

const NAMES = Object.keys(REG) as RegisterName[];

/** The registers as a frame left them. */
export function RegisterTable({ frame: { registers, before } }: { readonly frame: FrameRecord }): ReactNode {
  const read = (name: RegisterName): number => registers.get(REG[name]) ?? 0;
  const earlier = (name: RegisterName): number => before?.registers.get(REG[name]) ?? read(name);
  const hasChanged = (name: RegisterName): boolean => earlier(name) !== read(name);
  const changed = NAMES.filter(hasChanged).map((name) => `${hex(REG[name], 2)}h`);
  return (
    <>
      <div className="scroller">
        <table className="registers">
          {REGISTER_GROUPS.map(([title, first, last]) => (
            <tbody key={title}>
              <tr>
                <th colSpan={4} scope="rowgroup">
                  {title}
                </th>
              </tr>
              {NAMES.filter((name) => REG[name] >= first && REG[name] <= last).map((name) => (
                <tr
                  key={name}
                  {...(hasChanged(name) && { className: 'changed', title: `Was ${hex(earlier(name), 4)}` })}
                >
                  <td>{hex(REG[name], 2)}h</td>
                  <td>{name}</td>
                  <td>{hex(read(name), 4)}</td>
                  <td>{REGISTER_MEANINGS[name]?.(read(name), read)}</td>
                </tr>
              ))}
            </tbody>
          ))}
        </table>
      </div>
      <footer className="summary">
        <p>
          <span>
            <i className="swatch changed" />
            Changed in this frame: {changed.join(' ') || 'none'}
          </span>
        </p>
      </footer>
    </>
  );
}
