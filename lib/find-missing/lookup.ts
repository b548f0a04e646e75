import { TABLE } from './table';

/** The letter that a valid input lacks; undefined for anything else. */
export function missingLetter(letters: unknown): string | undefined {
  if (!Array.isArray(letters) || letters.length > 26) return undefined;
  // Joining alone would take `['ab', 'd']` for `['a', 'b', 'd']`, and would skip holes.
  const items: unknown[] = Array.from(letters);
  return items.every((item) => typeof item === 'string' && item.length === 1) ? TABLE.get(items.join('')) : undefined;
}
