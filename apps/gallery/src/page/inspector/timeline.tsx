import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import type { FrameChoice } from '../running/use-frame-choice.ts';
import { grouped } from '../ui/figures.tsx';
import { Icon } from '../ui/icon.tsx';

const FEWEST_SLOTS = 40;
/** The bars' scale is logarithmic, from 10 bytes to 400,000. */
const [LOWEST, HIGHEST] = [1, 5.6];
const DECADES: Readonly<Record<string, number>> = { '100 B': 1e2, '1 kB': 1e3, '10 kB': 1e4, '100 kB': 1e5 };

function barHeight(bytes: number): number {
  return bytes > 0 ? Math.max(0.04, Math.min(1, (Math.log10(bytes) - LOWEST) / (HIGHEST - LOWEST))) : 0;
}

/** The recent frames as bars, and the means to step through them. */
export function Timeline({ choice }: { readonly choice: FrameChoice }): ReactNode {
  const { frames, frame, isLive, hold, goLive } = choice;
  const at = frame ? frames.indexOf(frame) : -1;
  const slots = Math.max(FEWEST_SLOTS, frames.length);
  const scrub = ({ buttons, clientX, currentTarget, pointerId }: PointerEvent): void => {
    if (buttons !== 1) return;
    currentTarget.setPointerCapture(pointerId);
    const { left, width } = currentTarget.getBoundingClientRect();
    hold(Math.floor(((clientX - left) / width) * slots));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = { ArrowLeft: at - 1, ArrowDown: at - 1, ArrowRight: at + 1, ArrowUp: at + 1, Home: 0 }[event.key];
    if (target !== undefined) hold(target);
    else if (event.key === 'End') goLive();
    else return;
    event.preventDefault();
  };
  const bar = (className: string, index: number, bytes: number): ReactNode => (
    <rect className={className} x={index + 0.12} width={0.76} y={1 - barHeight(bytes)} height={barHeight(bytes)} />
  );

  return (
    <>
      <header className="frame-header">
        <h2>{frame ? `Frame ${frame.number}` : 'No frame'}</h2>
        <span className="badge" data-live={isLive}>
          {isLive ? 'Live' : 'Held'}
        </span>
        <button
          type="button"
          className="button"
          aria-label="Previous frame"
          title="Previous frame"
          aria-disabled={at <= 0}
          onClick={() => at > 0 && hold(at - 1)}
        >
          <Icon name="left" />
        </button>
        <button
          type="button"
          className="button"
          aria-label="Next frame"
          title="Next frame"
          aria-disabled={at === frames.length - 1}
          onClick={() => isLive || hold(at + 1)}
        >
          <Icon name="right" />
        </button>
        <button type="button" className="button hold" disabled={!frame} onClick={() => (isLive ? hold(at) : goLive())}>
          <Icon name={isLive ? 'pause' : 'play'} /> {isLive ? 'Hold' : 'Go live'}
        </button>
      </header>
      <div
        className="timeline"
        role="slider"
        tabIndex={0}
        aria-label="Recent frames"
        aria-valuemin={frames[0]?.number ?? 0}
        aria-valuemax={frames.at(-1)?.number ?? 0}
        aria-valuenow={frame?.number ?? 0}
        aria-valuetext={frame && `frame ${frame.number}, ${grouped(frame.bytes)} bytes`}
        title="Bytes in each recent frame, on a logarithmic scale. Grey is what repainting would take."
        onPointerDown={scrub}
        onPointerMove={scrub}
        onKeyDown={onKeyDown}
      >
        {Object.entries(DECADES).map(([label, bytes]) => (
          <div key={label} className="decade" data-label={label} style={{ bottom: `${100 * barHeight(bytes)}%` }} />
        ))}
        <svg viewBox={`0 0 ${slots} 1`} preserveAspectRatio="none" aria-hidden="true">
          {frames.map(({ number, bytes, repaintBytes }, index) => (
            <g key={number} className={index === at ? 'chosen' : undefined}>
              {bar('repaint', index, repaintBytes)}
              {bar('sent', index, bytes)}
            </g>
          ))}
        </svg>
      </div>
    </>
  );
}
