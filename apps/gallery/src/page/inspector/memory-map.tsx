import { VIDEO_MEMORY_BYTES } from '@blitkit/driver';
import type { MemoryRegion, Operation } from '@blitkit/scene';
import { type PointerEvent, type ReactNode, useState } from 'react';
import type { FrameRecord } from '../running/history.ts';
import { grouped, hex } from '../ui/figures.tsx';

const USES: Readonly<Record<MemoryRegion['use'], string>> = {
  main: 'Main layer',
  pip: 'PIP layer',
  bits: '1-bit patterns',
  tile: 'Pixel tiles',
  underlay: 'Saved backgrounds',
};
const ROWS = 16;

/** A stretch of memory, laid out in rows like text. */
interface Sheet {
  readonly start: number;
  readonly rowBytes: number;
}

/** An SVG path for regions, with one unit to each byte and to each row. */
function pathOf(regions: readonly MemoryRegion[], { start, rowBytes }: Sheet): string {
  let path = '';
  for (const { address, length } of regions)
    for (let at = Math.max(0, address - start), end = address + length - start; at < end; ) {
      const x = at % rowBytes;
      const width = Math.min(end - at, rowBytes - x);
      path += `M${x} ${Math.floor(at / rowBytes) + 0.08}h${width}v.84h${-width}z`;
      at += width;
    }
  return path;
}

function addressesOf(operation: Operation): number[] {
  if (operation.kind === 'upload') return [operation.address];
  if (operation.kind === 'burst') return operation.writes.slice(0, 1).map(({ address }) => address);
  if (!('blit' in operation)) return [];
  return 'source' in operation.blit
    ? [operation.blit.source, operation.blit.destination]
    : [operation.blit.destination];
}

const holds = ({ address, length }: MemoryRegion, at: number): boolean => at >= address && at < address + length;
const bytesIn = (regions: readonly MemoryRegion[]): number => regions.reduce((sum, { length }) => sum + length, 0);

/** All of video memory as a bar, and what the main layer leaves of it enlarged. */
export function MemoryMap({ frame: { memory, operations } }: { readonly frame: FrameRecord }): ReactNode {
  const [pointed, setPointed] = useState<number>();
  const uses = (Object.keys(USES) as MemoryRegion['use'][]).map((use) => ({
    use,
    regions: memory.filter((region) => region.use === use),
  }));
  const start = bytesIn(uses[0].regions);
  const whole: Sheet = { start: 0, rowBytes: VIDEO_MEMORY_BYTES };
  const spare: Sheet = { start, rowBytes: Math.max(1, Math.ceil((VIDEO_MEMORY_BYTES - start) / ROWS)) };
  const addresses = operations.flatMap(addressesOf).filter((address) => address >= start);
  const touched = new Set(memory.filter((region) => addresses.some((address) => holds(region, address))));
  const region = pointed === undefined ? undefined : memory.find((each) => holds(each, pointed));

  const picture = (sheet: Sheet, rows: number, label: string): ReactNode => {
    const point = ({ clientX, clientY, currentTarget }: PointerEvent): void => {
      const { left, top, width, height } = currentTarget.getBoundingClientRect();
      const row = Math.floor(((clientY - top) / height) * rows);
      setPointed(sheet.start + Math.floor((row + (clientX - left) / width) * sheet.rowBytes));
    };
    return (
      <svg
        viewBox={`0 0 ${sheet.rowBytes} ${rows}`}
        preserveAspectRatio="none"
        height={rows === 1 ? 22 : rows * 11}
        role="img"
        aria-label={label}
        onPointerMove={point}
        onPointerLeave={() => setPointed(undefined)}
      >
        <path data-use="free" d={pathOf([{ use: 'main', address: 0, length: VIDEO_MEMORY_BYTES }], sheet)} />
        {uses.map(({ use, regions }) => (
          <g key={use} data-use={use}>
            <path className={rows > 1 ? 'resting' : undefined} d={pathOf(regions, sheet)} />
            {rows > 1 && (
              <path
                className="touched"
                d={pathOf(
                  regions.filter((each) => touched.has(each)),
                  sheet,
                )}
              />
            )}
          </g>
        ))}
        {region && <path className="pointed" d={pathOf([region], sheet)} />}
      </svg>
    );
  };
  const line = (use: string, name: string, bytes: number, blocks?: number): ReactNode => (
    <tr key={use}>
      <th scope="row">
        <i className="swatch" data-use={use} />
        {name}
      </th>
      <td>{blocks !== undefined && blocks > 1 && `${grouped(blocks)} blocks`}</td>
      <td>{grouped(bytes)} B</td>
      <td>{((100 * bytes) / VIDEO_MEMORY_BYTES).toFixed(1)}%</td>
    </tr>
  );

  return (
    <>
      <div className="scroller memory">
        <h3>
          Video memory <span>{VIDEO_MEMORY_BYTES / 1024} KB</span>
        </h3>
        {picture(whole, 1, 'All of video memory')}
        <h3>
          Beyond the main layer{' '}
          <span>
            {grouped(VIDEO_MEMORY_BYTES - start)} B from 0x{hex(start, 5)}
          </span>
        </h3>
        {picture(spare, ROWS, 'Spare video memory')}
        <table>
          <tbody>
            {uses.map(({ use, regions }) => line(use, USES[use], bytesIn(regions), regions.length))}
            {line('free', 'Free', VIDEO_MEMORY_BYTES - bytesIn(memory))}
          </tbody>
        </table>
      </div>
      <footer className="summary">
        <p>
          {region ? (
            `${USES[region.use]}: ${grouped(region.length)} B at 0x${hex(region.address, 5)}`
          ) : (
            <span>
              In full colour: the {touched.size === 1 ? 'block' : `${grouped(touched.size)} blocks`} that this frame
              used
            </span>
          )}
        </p>
      </footer>
    </>
  );
}
