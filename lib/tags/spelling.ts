import { distance } from 'fastest-levenshtein';

/** The slips between two words. Swapping two neighbours is one slip. */
export function slipsBetween(a: string, b: string): number {
  const slips = distance(a, b);
  const sorted = (word: string): string => word.split('').sort().join('');
  return slips === 2 && sorted(a) === sorted(b) ? 1 : slips;
}

/** The candidates that `written` may be a misspelling of, the likeliest first. */
export function nearest(written: string, candidates: Iterable<string>): string[] {
  const limit = Math.max(1, Math.floor(written.length / 3));
  return [...candidates]
    .filter((candidate) => Math.abs(candidate.length - written.length) <= limit && written.length <= 200)
    .map((candidate) => ({ candidate, slips: slipsBetween(written.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ slips }) => slips <= limit && slips < written.length)
    .sort((a, b) => a.slips - b.slips)
    .map(({ candidate }) => candidate);
}
