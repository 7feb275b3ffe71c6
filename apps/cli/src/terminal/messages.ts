/** Prints a line about the command's own doings, apart from its results. */
export function say(text: string): void {
  console.error(`blitkit: ${text}`);
}

export function warn(warning: string): void {
  say(`warning: ${warning}`);
}
