import type { Picture } from '@blitkit/driver';
import type { Display } from '@blitkit/scene';
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import type { Session } from '../running/session.tsx';
import { paint } from './paint.ts';
import { connectInput } from './panel-input.ts';

interface PanelProps {
  readonly session: Session;
  readonly display: Display;
  /** CSS pixels to one of the panel's. */
  readonly scale: number;
  /** Shown instead of the live picture. */
  readonly still: Picture | undefined;
  readonly children: ReactNode;
  /** Input came while a still was shown. It was meant for that picture, so the story does not get it. */
  onInputWhileStill(): void;
}

/** The emulator's panel, turned as it would be mounted, so that its picture stands upright. */
export function Panel({ session, display, scale, still, children, onInputWhileStill }: PanelProps): ReactNode {
  const glass = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const { panel, rotation } = display.screen;

  useEffect(() => {
    const show = (picture: Picture): void => void (canvas.current && paint(canvas.current, picture));
    return still ? show(still) : session.picture.watch(show);
  }, [session, still]);

  const takesInput = useEffectEvent((): boolean => {
    if (still) onInputWhileStill();
    return !still;
  });
  useEffect(() => {
    if (!glass.current) return undefined;
    return connectInput(glass.current, display, { takesInput, send: (event) => session.input(event) });
  }, [session, display]);

  return (
    <div
      ref={glass}
      id="panel"
      className="glass"
      role="application"
      aria-label="Panel"
      aria-describedby="panel-hint"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the keys of the story.
      tabIndex={0}
      style={{ width: display.width * scale, height: display.height * scale }}
    >
      <canvas
        ref={canvas}
        style={{
          width: panel.width * scale,
          height: panel.height * scale,
          transform: `translate(-50%, -50%) rotate(${rotation}deg)`,
          imageRendering: Number.isInteger(scale * devicePixelRatio) ? 'pixelated' : 'auto',
        }}
      />
      {children}
    </div>
  );
}
