/** Replaces the line of progress, on a terminal. An empty text clears it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/** Shows how many frames are done, unless the rows that are printed show that already. */
export function showFramesDone(done: number, total: number, printsRows: boolean): void {
  if (!(printsRows && process.stdout.isTTY)) showProgress(done < total ? `${done} of ${total} frames` : '');
}
