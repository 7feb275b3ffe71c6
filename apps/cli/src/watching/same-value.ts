const DEEPEST = 32;

export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return [Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value));
}

/** Compares plain objects and arrays by their content, and anything else, such as a tag, by identity. */
export function isSameValue(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b) || depth > DEEPEST) return false;
  const keys = Object.keys(a);
  return keys.join() === Object.keys(b).join() && keys.every((key) => isSameValue(a[key], b[key], depth + 1));
}
