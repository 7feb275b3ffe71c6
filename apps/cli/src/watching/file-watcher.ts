import { statSync } from 'node:fs';

// Polling also sees an editor's rename, a file that is not there yet, and a folder that is mounted over the network.
const POLL_MS = 100;

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return 'absent';
  }
}

/** Notices when files have changed since they were read. */
export class FileWatcher {
  readonly #stamps = new Map<string, string>();

  /** Call it just before reading the file. */
  add(path: string): void {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
  }

  /** Resolves with the files that have changed, once they have stopped changing; or with none, once `stop` is aborted. */
  changes(stop: AbortSignal): Promise<string[]> {
    const changed = new Set<string>();
    return new Promise((resolve) => {
      const timer = setInterval(() => {
        const now = [...this.#stamps].filter(([path, stamp]) => stampOf(path) !== stamp).map(([path]) => path);
        for (const path of now) {
          changed.add(path);
          this.#stamps.set(path, stampOf(path));
        }
        if (!stop.aborted && (now.length > 0 || changed.size === 0)) return;
        clearInterval(timer);
        resolve(stop.aborted ? [] : [...changed]);
      }, POLL_MS);
    });
  }
}
