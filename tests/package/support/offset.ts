/** The offset in a text of a place whose line and column count from 0. */
export function offsetIn(text: string, line: number, column: number): number {
  return text.split('\n', line).reduce((sum, each) => sum + each.length + 1, column);
}
