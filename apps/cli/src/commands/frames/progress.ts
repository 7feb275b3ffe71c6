/** Shows how many frames are done on a terminal whose standard output does not show them already. */
export function showProgress(done: number, total: number, printsRows: boolean): void {
  if (!process.stderr.isTTY || (printsRows && process.stdout.isTTY)) return;
  process.stderr.write(`\r\x1b[K${done < total ? `${done} of ${total} frames` : ''}`);
}
