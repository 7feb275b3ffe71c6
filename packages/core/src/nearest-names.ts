const MOST_SUGGESTIONS = 5;

/** The names that share the most pairs of letters with a wrong one. */
export function nearestNames(wrong: string, names: Iterable<string>): string[] {
  const pairsOf = (name: string): Set<string> => new Set([...` ${name}`].map((c, i) => c + (name[i] ?? ' ')));
  const wanted = pairsOf(wrong.toLowerCase());
  const scored = [...names].map((name) => {
    const pairs = [...pairsOf(name.toLowerCase())];
    return { name, score: pairs.filter((pair) => wanted.has(pair)).length / (pairs.length + wanted.size) };
  });
  const best = scored.filter(({ score }) => score > 0.2).sort((a, b) => b.score - a.score);
  return best.slice(0, MOST_SUGGESTIONS).map(({ name }) => name);
}
