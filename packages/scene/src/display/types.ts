import type { Clock } from '@blitkit/core';
import type { Traffic, Transport } from '@blitkit/driver';
import type { Scene } from '../nodes/scene.ts';
import type { Plan, PlannerOptions } from '../planner/types.ts';

/** How often, and how much, a display asks the chip whether it still shows the scene. */
export interface HealthCheckOptions {
  /** Milliseconds between checks. Default 1,000. */
  readonly interval?: number;
  /** How much of the picture each check reads back, going round all of it in time. Default 1,024; 0 for none. */
  readonly pictureBytes?: number;
}

/** How to open a display. */
export interface DisplayOptions extends Omit<PlannerOptions, 'transactionCharge'> {
  /** Default: a new emulator. The display closes it. */
  readonly transport?: Transport;
  /** Default: real time. */
  readonly clock?: Clock;
  /** Check the chip periodically, and restore it if it was reset or corrupted. Default false. */
  readonly healthCheck?: boolean | HealthCheckOptions;
  /** Start each frame when the panel's vertical blanking starts, against tearing. Default false. */
  readonly waitForBlanking?: boolean;
  /** Switches the backlight: on once the panel shows a whole frame, off for sleep. */
  readonly backlight?: (on: boolean) => unknown;
}

/** What became of a scene, and what it cost. */
export interface CommittedFrame extends Plan, Traffic {
  /** Counts delivered frames from 0. */
  readonly index: number;
  readonly scene: Scene;
  /** The bytes of each operation, in order. */
  readonly operationBytes: readonly number[];
  /** False if the bus is down or the display is asleep. The latest scene is shown when that ends. */
  readonly delivered: boolean;
}

/** Whether the panel can be believed. */
export interface Health {
  /**
   * `starting` until the first frame; `ok` while the picture is trusted, also in sleep; `restoring` just after a
   * fault; `down` while attempts to restore it fail.
   */
  readonly state: 'starting' | 'ok' | 'restoring' | 'down' | 'closed';
  /** When, on the display's clock, the chip last answered as it should. Frames alone prove nothing. */
  readonly confirmedAt: number;
  /** What is wrong, while `restoring` or `down`. */
  readonly error?: Error;
}

/** What a display reports. */
export interface DisplayEvents {
  /** A frame has reached the chip. */
  frame: CommittedFrame;
  /** The picture is right, but something is worth knowing, such as a PIP layer that is composed in software. */
  warning: string;
  /** The bus failed, the chip was found disturbed, or the backlight hook threw. The display carries on by itself. */
  error: Error;
  /** The state of health has changed. */
  health: Health;
  /** A periodic check has passed. Feed a watchdog here. */
  heartbeat: Health;
  /** The display was told to sleep (true) or to wake (false). */
  sleep: boolean;
}

/** How to leave a display. */
export interface CloseOptions {
  /** Shown last, since the chip goes on showing its picture when the program has gone. */
  readonly exitScene?: Scene;
}
