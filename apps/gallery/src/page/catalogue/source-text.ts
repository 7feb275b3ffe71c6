/** Lines of a file, counted from 0, with both ends. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

/** Where a formatted file declares an export: up to the next line that starts at the margin. */
export function findExport(source: string, name: string): LineRange | undefined {
  const lines = source.split('\n');
  const first = lines.findIndex(
    (line) => /^export\s+(?:const|let|var|function)\s+([^\s:=(<]+)/.exec(line)?.[1] === name,
  );
  if (first < 0) return undefined;
  const next = lines.findIndex((line, index) => index > first && /^[^\s})\]]/.test(line));
  const last = lines.slice(0, next < 0 ? undefined : next).findLastIndex((line) => line.trim() !== '');
  return { first, last };
}

/** The title of a file that does not load, so that it keeps its place and its links meanwhile. */
export function guessTitle(source: string): string | undefined {
  return /(?:export default|const meta\b)[\s\S]*?\btitle:\s*['"`]?([^'"`\n,}]*[^'"`\s,}])/.exec(source)?.[1];
}
