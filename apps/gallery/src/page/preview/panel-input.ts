import { clamp, uprightToPanel } from '@blitkit/core';
import type { DeviceInput } from '@blitkit/driver';
import type { Display } from '@blitkit/scene';

/** A mouse wheel's notch is at least this, and a touchpad's small moves add up to it. */
const PIXELS_A_DETENT = 40;
/** Tab must be able to leave the panel. */
const BROWSER_KEYS: readonly string[] = ['Tab', 'F5', 'F11', 'F12', 'Shift', 'Control', 'Alt', 'AltGraph', 'Meta'];

const within = (value: number, length: number): number => clamp(Math.floor(value), 0, length - 1);

interface InputTarget {
  /** Asked as each touch, key press or turn begins. If not, all of it is dropped. */
  takesInput(): boolean;
  send(event: DeviceInput): void;
}

/** Makes an element, which shows the upright screen, its touch screen and encoder. Returns what undoes that. */
export function connectInput(element: HTMLElement, display: Display, { takesInput, send }: InputTarget): () => void {
  const connection = new AbortController();
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void => element.addEventListener(name, listener, { signal: connection.signal, passive: false });

  let finger: number | undefined;
  const touch = (phase: 'down' | 'move' | 'up' | 'cancel', { pointerId, clientX, clientY }: PointerEvent): void => {
    if (pointerId !== finger) return;
    if (phase === 'up' || phase === 'cancel') finger = undefined;
    const box = element.getBoundingClientRect();
    const x = within(((clientX - box.left) * display.width) / box.width, display.width);
    const y = within(((clientY - box.top) * display.height) / box.height, display.height);
    send({ type: 'pointer', phase, ...uprightToPanel({ x, y }, display, display.screen.rotation) });
  };
  on('pointerdown', (event) => {
    if (event.button !== 0 || finger !== undefined) return;
    element.focus({ preventScroll: true });
    if (!takesInput()) return;
    finger = event.pointerId;
    element.setPointerCapture(finger);
    touch('down', event);
  });
  on('pointermove', (event) => touch('move', event));
  on('pointerup', (event) => touch('up', event));
  on('lostpointercapture', (event) => touch('cancel', event));
  // A long touch is a long press.
  on('contextmenu', (event) => finger !== undefined && event.preventDefault());

  let rolled = 0;
  on('wheel', (event) => {
    if (event.ctrlKey) return;
    event.preventDefault();
    // The push that follows is a key.
    element.focus({ preventScroll: true });
    rolled += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * PIXELS_A_DETENT;
    if (Math.abs(rolled) < PIXELS_A_DETENT) return;
    if (takesInput()) send({ type: 'turn', steps: Math.sign(rolled) });
    rolled = 0;
  });

  // By the key's place, because Shift may change its name between down and up.
  const held = new Map<string, string>();
  on('keydown', (event) => {
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
    if (isShortcut || BROWSER_KEYS.includes(event.key)) return;
    event.preventDefault();
    if (!held.has(event.code) && (event.repeat || !takesInput())) return;
    held.set(event.code, event.key);
    send({ type: 'key', phase: 'down', key: event.key, shift: event.shiftKey });
  });
  on('keyup', ({ code }) => {
    const key = held.get(code);
    held.delete(code);
    if (key) send({ type: 'key', phase: 'up', key });
  });
  on('blur', () => {
    if (held.size > 0) send({ type: 'lost' });
    held.clear();
  });
  return () => connection.abort();
}
