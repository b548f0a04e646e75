import { missingLetter } from './lookup';

/**
 * Names the letter that a run lacks: `findMissing(['a', 'b', 'd'])` is `"c is missing"`.
 *
 * @param letters - consecutive lower-case letters in order, with exactly one inner letter left out
 * @throws RangeError for any other input
 */
export function findMissing(letters: readonly string[]): string {
  const missing = missingLetter(letters);
  if (missing !== undefined) return `${missing} is missing`;
  throw new RangeError(
    `findMissing needs an array of consecutive lower-case letters with exactly one left out, such as ["a", "b", "d"], but got ${describe(letters)}`,
  );
}

function describe(input: unknown): string {
  const brief = (value: unknown): string => {
    if (typeof value === 'string') return JSON.stringify(value.slice(0, 30));
    return typeof value === 'number' || value === null ? String(value) : typeof value;
  };
  if (!Array.isArray(input)) return brief(input);
  return `[${Array.from(input.slice(0, 26), brief).join(', ')}${input.length > 26 ? ', …' : ''}]`;
}
