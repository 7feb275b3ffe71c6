import { BlitkitError } from 'blitkit/driver';
import fc from 'fast-check';
import { expect } from 'vitest';

/** A valid file with a few bytes changed, dropped or repeated, or its end cut off. */
export function mutationsOf(original) {
  const bytes = [...(typeof original === 'string' ? new TextEncoder().encode(original) : original)];
  const place = fc.nat({ max: bytes.length - 1 });
  const byte = fc.oneof(fc.nat({ max: 255 }), fc.constantFrom(...bytes));
  const edit = fc.oneof(
    {
      weight: 3,
      arbitrary: fc.tuple(place, byte).map(
        ([at, value]) =>
          (all) =>
            all.toSpliced(at, 1, value),
      ),
    },
    fc.tuple(place, byte).map(
      ([at, value]) =>
        (all) =>
          all.toSpliced(at, 0, value),
    ),
    fc.tuple(place, fc.nat({ max: 12 })).map(
      ([at, count]) =>
        (all) =>
          all.toSpliced(at, count),
    ),
    fc.tuple(place, place).map(
      ([at, from]) =>
        (all) =>
          all.toSpliced(at, 0, ...all.slice(from, from + 12)),
    ),
    place.map((at) => (all) => all.slice(0, at)),
  );
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => Uint8Array.from(edits.reduce((all, apply) => apply(all), bytes)));
}

/** Each mutation gives a result, or an error that starts with the file's name. */
export async function expectResultOrNamedError(mutations, source, read, numRuns = 500) {
  let errors = 0;
  const property = fc.asyncProperty(mutations, async (bytes) => {
    try {
      await read(bytes);
    } catch (error) {
      if (!(error instanceof BlitkitError)) throw error;
      expect(error.message.startsWith(source), error.message).toBe(true);
      errors++;
    }
  });
  await fc.assert(property, { seed: 13781, numRuns });
  expect(errors).toBeGreaterThan(0);
}
