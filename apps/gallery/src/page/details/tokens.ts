export interface Token {
  readonly text: string;
  readonly kind?: string;
}

const KINDS: Readonly<Record<string, RegExp>> = {
  comment: /\/\/.*|\/\*[\s\S]*?\*\//,
  string: /(?<!\w)'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`/,
  tag: /(?<=(?:^|\W)<|<\/)[A-Z][\w.]*/,
  keyword:
    /\b(?:import|export|from|default|const|let|function|return|type|typeof|interface|satisfies|async|await|new)\b(?!:)/,
  number: /\b(?:0x[\da-f]+|\d[\d_.]*|true|false|null|undefined)\b/,
};

const TOKEN = new RegExp(
  Object.values(KINDS)
    .map(({ source }) => `(${source})`)
    .join('|')
    .concat('|\\w+|[\\s\\S]'),
  'g',
);

/** TSX as lines of tokens, near enough for colouring. */
export function tokenise(source: string): Token[][] {
  const lines: Token[][] = [[]];
  for (const [whole, ...groups] of source.trimEnd().replaceAll('\r', '').matchAll(TOKEN)) {
    const kind = Object.keys(KINDS)[groups.findIndex((group) => group !== undefined)];
    for (const [index, text] of whole.split('\n').entries()) {
      if (index > 0) lines.push([]);
      const line = lines[lines.length - 1];
      const joined = line.length > 0 && line.at(-1)?.kind === kind ? line.pop()?.text : '';
      line.push({ text: joined + text, kind });
    }
  }
  return lines;
}
