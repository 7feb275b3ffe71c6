import { BUS_MODELS, type BusModelName, busMilliseconds, busTime } from '@blitkit/driver';
import { type ReactNode, useState } from 'react';
import type { Highlight } from '../preview/outlines.tsx';
import type { FrameRecord } from '../running/history.ts';
import { duration, grouped } from '../ui/figures.tsx';

interface CostProps {
  readonly frame: FrameRecord | undefined;
  onPoint(highlight: Highlight | undefined): void;
}

const CLOCKS_MHZ: readonly number[] = [1, 2, 4, 8, 10, 16, 20, 32, 42];

/** Takes a host's name, or a clock in MHz for the time on the wire alone. */
function milliseconds(bus: string, bytes: number, transactions: number, waits: number): number {
  return Object.hasOwn(BUS_MODELS, bus)
    ? busTime({ bytes, transactions, waits }, BUS_MODELS[bus as BusModelName])
    : busMilliseconds(bytes, Number(bus) * 1e6);
}

function verdict({ bytes, repaintBytes }: FrameRecord): ReactNode {
  if (repaintBytes === 0) return 'Nothing was damaged: registers alone changed the picture';
  const ratio = repaintBytes / bytes;
  if (ratio < 1.05) return 'No cheaper than repainting the damaged rectangles';
  return (
    <>
      <b>{ratio < 10 ? ratio.toFixed(1) : grouped(Math.round(ratio))}× fewer bytes</b> than repainting the damaged
      rectangles
    </>
  );
}

/** What a frame took on the bus, beside what streaming its damaged pixels would take. */
export function Cost({ frame, onPoint }: CostProps): ReactNode {
  const [bus, setBus] = useState<string>('pi' satisfies BusModelName);
  const { bytes = 0, transactions = 0, repaintBytes = 0, damage = [], operations = [] } = frame ?? {};
  const figures = (amount: number, count: number, waits = 0): ReactNode => (
    <>
      <td>{frame ? grouped(amount) : '–'}</td>
      <td>{frame ? grouped(count) : '–'}</td>
      <td>{frame ? duration(milliseconds(bus, amount, count, waits)) : '–'}</td>
    </>
  );
  const showDamage = (): void => onPoint({ areas: damage });
  const hideDamage = (): void => onPoint(undefined);
  return (
    <section className="cost" aria-label="Cost">
      <table>
        <thead>
          <tr>
            <td />
            <th scope="col">Bytes</th>
            <th scope="col">Transactions</th>
            <th scope="col">
              <select aria-label="Bus" value={bus} onChange={({ target }) => setBus(target.value)}>
                <optgroup label="Modelled, with transactions">
                  {Object.entries(BUS_MODELS).map(([key, { name }]) => (
                    <option key={key} value={key}>
                      {name}
                    </option>
                  ))}
                </optgroup>
                <optgroup label="Bytes on the wire alone">
                  {CLOCKS_MHZ.map((clock) => (
                    <option key={clock} value={clock}>
                      {clock} MHz
                    </option>
                  ))}
                </optgroup>
              </select>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr className="sent">
            <th scope="row">Sent</th>
            {figures(bytes, transactions, operations.filter((operation) => 'blit' in operation).length)}
          </tr>
          <tr
            className="repaint"
            tabIndex={0}
            title="Streaming every pixel of the damaged rectangles, a transaction a row"
            onPointerEnter={showDamage}
            onPointerLeave={hideDamage}
            onFocus={showDamage}
            onBlur={hideDamage}
          >
            <th scope="row">Repaint</th>
            {figures(
              repaintBytes,
              damage.reduce((rows, { height }) => rows + height, 0),
            )}
          </tr>
        </tbody>
      </table>
      <div className="share">
        <i style={{ width: frame ? `${(100 * bytes) / Math.max(bytes, repaintBytes)}%` : 0 }} />
      </div>
      <p>{frame ? verdict(frame) : 'Nothing has been sent'}</p>
    </section>
  );
}
