import type { Linter } from 'eslint';

/** A text with the fixes that do not touch one another. The others are found again in the next pass. */
export function applyFixes(text: string, messages: readonly Linter.LintMessage[]): string {
  const fixes = messages
    .flatMap(({ fix }) => fix ?? [])
    .sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  let [output, done] = ['', -1];
  for (const {
    range: [start, end],
    text: replacement,
  } of fixes) {
    if (start <= done) continue;
    output += text.slice(Math.max(0, done), start) + replacement;
    done = end;
  }
  return output + text.slice(Math.max(0, done));
}
