/** Patterns for messages whose first lines are these. */
export function headlines(...lines: string[]): RegExp[] {
  return lines.map((line) => new RegExp(`^${line.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}(\n|$)`));
}
