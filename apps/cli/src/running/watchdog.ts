import { execFile } from 'node:child_process';
import type { App, RunOptions } from '@blitkit/widgets';
import { warn } from '../terminal/messages.ts';

const FEEDS_PER_PERIOD = 4;
const NOTIFY_TIMEOUT = 5000;

/** How often to feed systemd's watchdog, in milliseconds, if the unit has one. */
function feedInterval(): number | undefined {
  const { NOTIFY_SOCKET, WATCHDOG_USEC } = process.env;
  return NOTIFY_SOCKET && Number(WATCHDOG_USEC) > 0 ? Number(WATCHDOG_USEC) / 1000 / FEEDS_PER_PERIOD : undefined;
}

/** Only a passed health check feeds the watchdog, so under one the checks are on, and frequent enough. */
export function withWatchdogChecks(options: RunOptions): RunOptions {
  const longest = feedInterval();
  if (longest === undefined) return options;
  const given = options.display?.healthCheck;
  const check = typeof given === 'object' ? given : {};
  const interval = Math.ceil(Math.min(check.interval ?? 1000, longest));
  return { ...options, display: { ...options.display, healthCheck: { ...check, interval } } };
}

/** Under systemd, reports that the app is up, and feeds the watchdog while components and chip are healthy. */
export function notifySystemd(app: App): void {
  if (!process.env.NOTIFY_SOCKET) return;
  let busy = false;
  let warned = false;
  let fedAt = Number.NEGATIVE_INFINITY;
  // Node cannot write to a Unix datagram socket.
  const notify = (message: string): void => {
    busy = true;
    execFile('systemd-notify', [message], { timeout: NOTIFY_TIMEOUT }, (error) => {
      busy = false;
      if (error && !warned) warn(`systemd cannot be notified: ${error.message.trim()}`);
      warned = error !== null;
    });
  };
  notify('READY=1');
  const interval = feedInterval();
  if (interval === undefined) return;
  app.on('heartbeat', () => {
    if (busy || performance.now() - fedAt < interval) return;
    fedAt = performance.now();
    notify('WATCHDOG=1');
  });
}
