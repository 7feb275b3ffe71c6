import type { DeviceInput } from '@blitkit/driver';
import type { Display } from '@blitkit/scene';
import type { ReactNode } from 'react';
import type { RunOptions } from './options.ts';
import type { CleanUp } from './shutdown.ts';

/** What a running app reports. The display has events of its own. */
export interface AppEvents {
  /** A component or a handler threw, or the bus failed. */
  error: Error;
  /** A component threw outside any boundary. The picture stands still until the next `render`. */
  crash: Error;
  /** `healthy` has changed. */
  health: boolean;
  /** A health check of the chip has passed, and the components are running. Feed a watchdog here. */
  heartbeat: undefined;
}

/** A running app. */
export interface App {
  readonly display: Display;
  /** Whether the panel is believed to show the components as they are. While it is not, input is ignored. */
  readonly healthy: boolean;
  /** Why the picture has stopped following the components, if it has. */
  readonly fault: Error | undefined;
  /** Resolves when the app has closed. */
  readonly closed: Promise<void>;
  /** Takes a pointer, key or encoder event. Pointers are in the panel's pixels, whatever the rotation. */
  input(event: DeviceInput): void;
  /** Releases every press without effect, and resolves when the running handlers have ended, or after `closeTimeout`. */
  releasePresses(): Promise<void>;
  /** Shows another element, or the same with other props. It also restarts an app whose component threw. */
  render(element: ReactNode): void;
  /** Changes the theme or the locale, keeping all state. */
  configure(changes: Pick<RunOptions, 'theme' | 'locale'>): void;
  /** Resolves when every update so far has been rendered and sent. */
  settle(): Promise<void>;
  /** Listens for an event. Returns a function that stops listening. */
  on<Name extends keyof AppEvents>(name: Name, listener: (event: AppEvents[Name]) => void): () => void;
  /** Adds a clean-up for closing; the last added is the first called. Returns a function that takes it away. */
  onClose(cleanUp: CleanUp): () => void;
  /**
   * Releases every press, unmounts the components, waits for running handlers and then the clean-ups, shows the exit
   * screen if there is one, and closes the device. With an `error` it shows the fault screen instead, if there is one.
   */
  close(reason?: { readonly error?: Error }): Promise<void>;
}
